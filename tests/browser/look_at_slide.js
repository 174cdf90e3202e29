// What the class sees now, measured in one go: its words, their sizes in pixels, and any faults.
async () => {
  await document.fonts.ready;
  const cells = [...document.querySelectorAll(".jp-Deck .jp-Cell")];
  const shown = cells.filter((cell) => cell.matches(".jp-deck-mod-visible"));
  const isSeen = (element) => element.checkVisibility({ visibilityProperty: true });
  const all = (selector) => shown.flatMap((cell) => [...cell.querySelectorAll(selector)]).filter(isSeen);
  const hasWords = (element) => [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim());

  const faults = [];
  const [prose, labels] = [[], []];
  for (const element of all("*").filter(hasWords)) {
    const size = parseFloat(getComputedStyle(element).fontSize);
    if (element instanceof SVGElement) labels.push(size * element.getScreenCTM().a);
    else (element.matches("sub") ? labels : prose).push(size);
  }
  for (const element of [...all("*").filter(hasWords), ...all(".jl-picture svg")]) {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    if (Math.min(left, top) < 0 || right > innerWidth || bottom > innerHeight) {
      faults.push(`off the screen: ${element.textContent.slice(0, 40)}`);
    }
  }
  for (const unwanted of all(".cm-editor, .jl-still, .jl-note, .jl-astray, .jl-clicker, pre, code")) {
    faults.push(`not for the class: ${unwanted.textContent.slice(0, 40)}`);
  }
  const words = all(".jp-RenderedMarkdown, .jl-card").map((element) => element.innerText).join("\n");
  if (/Say:|Ask:|\$|\*\*/.test(words)) faults.push(`notes or markup: ${words}`);

  return {
    firstCell: cells.indexOf(shown[0]),
    number: Number(document.querySelector(".jp-Deck").dataset.slide),
    heading: all("h1, h2")[0]?.innerText,
    content: [cells.indexOf(shown[0]), words, ...all(".jl-picture").map((one) => one.innerHTML)].join("\n"),
    revealed: all(".jl-card[data-stage=revealed]").length > 0,
    prose: Math.min(...prose),
    smallest: Math.min(...prose, ...labels),
    faults,
  };
}
