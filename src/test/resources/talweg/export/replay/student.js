// Uses the page as a student would, and logs what it showed as one line of JSON.
const element = name => document.getElementById(`replay-${name}`);
const press = key => element("slider").dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
const until = async condition => {
  while (!condition()) await new Promise(resolve => setTimeout(resolve, 20));
};
const seen = { headings: [], steps: [] };
const after = action => {
  action();
  seen.headings.push(element("heading").textContent);
};

await until(() => !element("player").hidden);
after(() => {});
after(() => element("next").click());
after(() => press("ArrowLeft"));
after(() => press("Home"));
element("speed").value = "60";
after(() => element("play").click());
await until(() => element("play").textContent === "Play");
after(() => element("next").click());

// Fonts differ between machines, so the pictures are taken without their text.
let texts = [];
CanvasRenderingContext2D.prototype.fillText = function (text) {
  if (this.canvas === element("search")) texts.push(text);
};
element("search").style.cssText = `width: calc(2 * ${element("search").style.getPropertyValue("--natural-width")}); max-width: none`;
for (const index of [element("slider").max - 1, element("slider").max >> 1, 0]) {
  texts = [];
  element("slider").value = index;
  element("slider").dispatchEvent(new Event("input"));
  seen.steps.push({ index, texts, sentence: element("sentence").textContent, picture: element("search").toDataURL() });
}
seen.title = document.querySelector("h1").textContent;
seen.boldElements = document.querySelectorAll("b").length;
console.log(`SEEN ${JSON.stringify(seen)}`);
