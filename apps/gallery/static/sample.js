const tabs = [...document.querySelectorAll('.tabs button')];
const listings = [...document.querySelectorAll('.listing')];

for (const chosen of tabs) {
  chosen.addEventListener('click', () => {
    tabs.forEach((tab, index) => {
      tab.ariaPressed = String(tab === chosen);
      listings[index].hidden = tab !== chosen;
    });
  });
}

// A sample always gets its full size, and is scaled to fit the column.
const frame = document.querySelector('iframe');
if (frame) {
  const stage = frame.parentElement;
  new ResizeObserver(() => (frame.style.scale = stage.clientWidth / frame.offsetWidth)).observe(stage);
  frame.addEventListener('load', () => frame.focus());
}
