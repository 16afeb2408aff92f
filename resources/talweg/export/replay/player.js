/** Connects the controls of player.html to a recording. Text reaches the page as text only, never as markup. */
class Player {
  #film;
  #steps;
  #index = 0;
  #timer = null;

  constructor({ steps, stages, unrecorded }, film) {
    this.#film = film;
    this.#steps = steps;
    part("stages").append(...stages.map(textContent => Object.assign(document.createElement("li"), { textContent })));
    part("slider").max = steps.length - 1;
    part("following").hidden = steps.every(step => step.followed === step.whole);
    part("left-out").textContent = this.#leftOut(unrecorded);
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
      part("follow").checked = false;
      part("speed").selectedIndex = 0;
    }
    this.#listen();
    part("player").hidden = false;
    part("unavailable").hidden = true;
    this.#show(this.#linkedIndex() ?? 0);
  }

  get #last() {
    return this.#steps.length - 1;
  }

  #listen() {
    const first = () => this.#seek(0);
    const back = () => this.#seek(this.#index - 1);
    const next = () => this.#seek(this.#index + 1);
    const last = () => this.#seek(this.#last);
    const play = () => this.#setPlaying(this.#timer === null);
    const repaint = () => this.#show(this.#index);
    Object.entries({ first, back, next, last, play }).forEach(([name, action]) => part(name).onclick = action);
    part("slider").oninput = event => this.#seek(event.target.valueAsNumber);
    part("follow").onchange = repaint;
    const keys = { Home: first, ArrowLeft: back, PageUp: back, ArrowRight: next, PageDown: next, End: last, " ": play };
    part("player").onkeydown = event => {
      const isTaken = event.target.matches(event.key === " " ? "select, button, [type=checkbox]" : "select");
      if (keys[event.key] && !isTaken && !event.altKey && !event.ctrlKey && !event.metaKey) {
        event.preventDefault();
        keys[event.key]();
      }
    };
    addEventListener("hashchange", () => this.#seek(this.#linkedIndex() ?? this.#index));
    addEventListener("resize", repaint);
    addEventListener("afterprint", repaint);
    window.visualViewport?.addEventListener("resize", repaint);
  }

  /** For an address that ends in #step=120: that step, or the last before it that the page holds. */
  #linkedIndex() {
    const wanted = /^#step=(\d+)$/.exec(location.hash);
    if (!wanted) return null;
    part("player").scrollIntoView();
    part("player").focus({ preventScroll: true });
    return this.#steps.findLastIndex(step => step.number <= Number(wanted[1]));
  }

  #seek(index) {
    this.#setPlaying(false);
    this.#show(Math.max(0, Math.min(index, this.#last)));
  }

  #setPlaying(playing) {
    clearTimeout(this.#timer);
    this.#timer = null;
    part("play").textContent = playing ? "Pause" : "Play";
    // A screen reader could not keep up with a search that is playing.
    part("words").setAttribute("aria-live", playing ? "off" : "polite");
    if (playing) this.#playFrom(this.#index === this.#last ? 0 : this.#index + 1);
  }

  #playFrom(index) {
    const stepsPerSecond = Number(part("speed").value);
    const stride = Math.ceil(stepsPerSecond / 30);
    if (index === this.#last) {
      this.#setPlaying(false);
    } else {
      this.#timer = setTimeout(() => this.#playFrom(Math.min(index + stride, this.#last)), 1000 * stride / stepsPerSecond);
    }
    this.#show(index);
  }

  #show(index) {
    this.#index = index;
    const step = this.#steps[index];
    const heading = `Step ${grouped(step.number)} of ${grouped(this.#steps[this.#last].number)}`;
    part("slider").value = index;
    part("slider").setAttribute("aria-valuetext", heading);
    for (const name of ["first", "back"]) part(name).setAttribute("aria-disabled", index === 0);
    for (const name of ["next", "last"]) part(name).setAttribute("aria-disabled", index === this.#last);
    say("heading", heading);
    say("gap", index === 0 ? "" : gap(this.#steps[index - 1].number + 1, step.number - 1));
    say("sentence", step.sentence ?? "The search has not begun. Press Play, or go through it step by step.");
    say("source", step.source ?? "");
    [...part("stages").children].forEach((item, k) => item.setAttribute("aria-current", k === step.stage ? "step" : "false"));
    this.#paint("search", part("follow").checked ? step.followed : step.whole, `The search at step ${grouped(step.number)}`);
    this.#paint("why", step.why, "The argument for this step, as a picture");
    this.#paint("rule", step.rule, `The rule, in LaTeX: ${step.latex}`);
  }

  #paint(name, frame, label) {
    part(name).hidden = frame === undefined;
    if (frame !== undefined) {
      part(name).setAttribute("aria-label", label);
      this.#film.paint(frame, part(name));
    }
  }

  #leftOut(unrecorded) {
    const all = this.#steps[this.#last].number;
    const unbroken = this.#steps.findLastIndex((step, index) => step.number === index);
    const notes = [];
    if (unbroken < all) {
      notes.push(`This page holds ${grouped(this.#last)} of the ${grouped(all)} steps.`,
        unbroken > 1 ? `It has every step up to ${grouped(unbroken)}, and names those that it skips after that.` : "It names those that it skips.",
        "The pictures include what the skipped steps did.");
    }
    if (unrecorded > 0) {
      notes.push(`The run was too long to record whole: ${grouped(unrecorded)} minor steps near its end are neither counted nor drawn.`);
    }
    return notes.join(" ");
  }
}

function part(name) {
  return document.getElementById(`replay-${name}`);
}

/** Leaves the same words alone, which a screen reader would read again. */
function say(name, words) {
  if (part(name).textContent !== words) part(name).textContent = words;
}

function grouped(number) {
  return number.toLocaleString("en");
}

function gap(from, to) {
  if (from > to) return "";
  return from === to ? `Step ${grouped(from)} is skipped.` : `Steps ${grouped(from)} to ${grouped(to)} are skipped.`;
}

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

const recording = await unpack(document.getElementById("recording").textContent);
new Player(recording, await Film.load(recording.film));
