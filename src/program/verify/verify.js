// Draws the report of `unsoup verify`. Text from the pages goes only into text nodes.

const { pages, totals } = dataOf(document.getElementById("data"));

function pictureOf(side, { image, width, height, mark }) {
  const screenshot = Object.assign(element("img"), { src: image, width, height, alt: `Screenshot of the ${side.toLowerCase()}` });
  const picture = element("div", "picture", screenshot);
  picture.style.maxWidth = `${width}px`;
  if (mark) {
    const share = (part, whole) => `${(100 * part) / whole}%`;
    Object.assign(picture.appendChild(element("span")).style, {
      left: share(mark.x, width),
      top: share(mark.y, height),
      width: share(mark.width, width),
      height: share(mark.height, height),
    });
  }
  return element("figure", "", element("figcaption", "", side), picture);
}

function cardOf({ source, when, what, steps, pictures }) {
  const card = element(
    "div",
    "cause",
    element("h3", "", source),
    element("p", "", ...(when ? [element("b", "", `${when}: `)] : []), what),
  );
  const earlier = when && steps ? steps.slice(1, -1) : [];
  if (earlier.length) {
    card.append(
      disclosure("fold", [`It was still the same at ${counted(earlier.length, "earlier step")}`], () =>
        element("ol", "", ...earlier.map(step => element("li", "", step))),
      ),
    );
  }
  if (pictures) {
    const pair = element("div", "frames", pictureOf("Source", pictures.source), pictureOf("Result", pictures.result));
    pair.onclick = () => pair.classList.toggle("enlarged");
    card.append(pair);
  }
  return card;
}

for (const verdict of ["differs", "unsure", "same"]) {
  const section = document.getElementById(verdict),
    tile = document.querySelector(`a[href="#${verdict}"]`);
  const listed = pages.filter(page => page.verdict === verdict);
  tile.firstChild.append(number(totals[verdict]));
  tile.classList.toggle("none", !listed.length);
  section.hidden = !listed.length;
  section.append(listOf(listed, verdict === "same" ? page => element("div", "", page.source) : cardOf));
}
