CREATE TABLE nodes (
  dewey TEXT NOT NULL UNIQUE, name TEXT NOT NULL, text TEXT,
  pre INTEGER PRIMARY KEY, post INTEGER NOT NULL, parent INTEGER,
  start INTEGER NOT NULL, "end" INTEGER NOT NULL, level INTEGER NOT NULL);
CREATE TABLE attributes (dewey TEXT NOT NULL, name TEXT NOT NULL, value TEXT NOT NULL);
CREATE TABLE namespaces (dewey TEXT NOT NULL, prefix TEXT NOT NULL, uri TEXT NOT NULL);

-- A view for each XPath axis: v is on that axis of the node c, whose pre is `context`.
CREATE VIEW self AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.pre = c.pre;
CREATE VIEW child AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.parent = c.pre;
CREATE VIEW parent AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.pre = c.parent;
CREATE VIEW descendant AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.pre > c.pre AND v.post < c.post;
CREATE VIEW descendant_or_self AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.pre >= c.pre AND v.post <= c.post;
CREATE VIEW ancestor AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.pre < c.pre AND v.post > c.post;
CREATE VIEW ancestor_or_self AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.pre <= c.pre AND v.post >= c.post;
CREATE VIEW following AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.pre > c.pre AND v.post > c.post;
CREATE VIEW preceding AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.pre < c.pre AND v.post < c.post;
CREATE VIEW following_sibling AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.pre > c.pre AND v.parent = c.parent;
CREATE VIEW preceding_sibling AS
  SELECT c.pre AS context, v.* FROM nodes c, nodes v WHERE v.pre < c.pre AND v.parent = c.parent;
CREATE VIEW attribute AS
  SELECT c.pre AS context, v.* FROM nodes c, attributes v WHERE v.dewey = c.dewey;
CREATE VIEW namespace AS
  SELECT context, prefix, uri FROM (
    SELECT a.context, n.prefix, n.uri, max(a.pre) FROM ancestor_or_self a, namespaces n, nodes c
    WHERE n.dewey = a.dewey AND c.pre = a.context AND c.name <> '#text' GROUP BY a.context, n.prefix)
  WHERE uri <> ''
  UNION SELECT pre, 'xml', 'http://www.w3.org/XML/1998/namespace' FROM nodes WHERE name <> '#text';

