"""The lecture's automaton, and pages for it."""
from program import SOURCE

DTD = ("--dtd", str(SOURCE / "rules" / "lecture.dtd"))
LECTURE = (*DTD, "--rules", str(SOURCE / "rules" / "lecture.rules"))
TABLE = b"<html><body><p><table><tr><td>a<td>b<tr><td>c</table><p>d</html>"

# Names, values, text and comments that would end a script, a string or a label if they could.
UNRULY = ('<title>"\\</title><p title="</script><script>alert(1)</script>">\x1b[2J {{data}} &lt;/script&gt;'
          '<x"\\&lt;]y=\x1b\uffff>é</x"\\&lt;]y=\x1b\uffff><!-- <script> --><img src=none onerror=alert(2)>').encode()
