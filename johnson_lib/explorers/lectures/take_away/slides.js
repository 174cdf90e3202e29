// The keys of a saved file of slides. They are those of the live show.
const DIRECTIONS = { ArrowRight: 1, ArrowDown: 1, PageDown: 1, " ": 1, ArrowLeft: -1, ArrowUp: -1, PageUp: -1 };
const slides = [...document.querySelectorAll("section")];
const page = document.documentElement;
let [slide, step] = [0, 0];

const partsOf = (number) => [...slides[number].querySelectorAll(".part")];
const lastStepOf = (number) => partsOf(number).reduce((sum, part) => sum + part.children.length - 1, 0);

// The parts of a slide take their steps in turn, from the top.
function show(newSlide, newStep) {
  [slide, step] = [newSlide, newStep];
  for (const old of document.querySelectorAll(".now")) old.classList.remove("now");
  slides[slide].classList.add("now");
  let left = step;
  for (const { children } of partsOf(slide)) {
    const taken = Math.min(left, children.length - 1);
    children[taken].classList.add("now");
    left -= taken;
  }
  history.replaceState(null, "", `#${slide + 1}`); // so that a reload stays on this slide
}

function changeSlide(direction) {
  const next = slide + direction;
  if (slides[next]) show(next, direction > 0 ? 0 : lastStepOf(next));
}

function takeStep(direction) {
  const next = step + direction;
  if (next >= 0 && next <= lastStepOf(slide)) show(slide, next);
  else changeSlide(direction);
}

function actionFor({ key, shiftKey }) {
  const direction = DIRECTIONS[key];
  if (key === "F5") return () => {}; // a clicker's "start the show"
  if (key === "Shift") return null;
  if (page.matches(".black") || ["b", "B", "."].includes(key)) return () => page.classList.toggle("black");
  if (key === "Home") return () => show(0, 0);
  if (!direction) return null;
  if (!shiftKey) return () => takeStep(direction);
  return key === " " ? () => takeStep(-1) : () => changeSlide(direction);
}

addEventListener("keydown", (event) => {
  const action = !(event.ctrlKey || event.altKey || event.metaKey) && actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
});
// On a phone, a tap on the left third goes back, and any other tap goes forward.
addEventListener("click", ({ target, clientX }) => {
  if (page.matches(".black")) page.classList.remove("black");
  else if (!target.closest("a, details")) takeStep(clientX < innerWidth / 3 ? -1 : 1);
});

const fitToWindow = () => page.style.setProperty("--scale", Math.min(innerWidth / 1280, innerHeight / 720));
function showSlideInAddress() {
  const asked = Number(location.hash.slice(1)) - 1;
  show(slides[asked] ? asked : 0, 0);
}
addEventListener("resize", fitToWindow);
addEventListener("hashchange", showSlideInAddress);
fitToWindow();
showSlideInAddress();
