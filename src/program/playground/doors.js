// The playground has two doors: "site" and "automaton". The fragment of the URL says which is open.

// Each door puts a function here. It is called when the door opens, and when the URL changes while it is open.
const doors = {};
const visitedDoors = new Set();

function openDoor() {
  const open = ['', '#site'].includes(location.hash) ? 'site' : 'automaton';
  const isReturning = visitedDoors.has(open) && byId(`${open}-door`).hidden;
  for (const name of Object.keys(doors)) {
    byId(`${name}-door`).hidden = name !== open;
    byId(`${name}-link`).setAttribute('aria-current', name === open ? 'page' : 'false');
  }
  document.documentElement.dataset.door = open;
  document.title = `${byId(`${open}-link`).textContent} – unsoup`;
  visitedDoors.add(open);
  doors[open]({isReturning});
}

window.addEventListener('popstate', openDoor);
