// Turns a handout's pages and marks its questions. Without it, the pages stand one below another.
"use strict";
const pages = [...document.querySelectorAll("section")];
const back = document.getElementById("back");
const next = document.getElementById("next");
let current = 0;

function show(index) {
  current = Math.max(0, Math.min(pages.length - 1, index));
  pages.forEach((page, i) => { page.hidden = i !== current; });
  back.disabled = current === 0;
  next.disabled = current === pages.length - 1;
  document.getElementById("place").textContent = `${current + 1} / ${pages.length}`;
  window.scrollTo(0, 0);
}

// Reads the usual forms of base/answer.c into the question's unit. Throws what to type instead.
function readNumber(typed, unit) {
  const text = typed.split("=").pop().trim().toLowerCase().replace(/[−–]/g, "-").replace("π", "pi");
  if (/(^|[^\d])[1-9]\d{0,2},\d{3}(?!\d)/.test(text))
    throw new Error("that comma can be read in two ways: use a point, or leave it out");
  const decimal = "((?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[-+]?\\d+)?)";
  const units = "(%|percent|°|º|deg(?:rees?)?|rad(?:ians?)?)";
  const form = `^([-+]?) *${decimal}? *(?:[*×·]? *(pi))? *(?:/ *${decimal})? *${units}?$`;
  const [, sign, digits, pi, divisor, given = ""] = text.match(new RegExp(form)) || [];
  const numberOf = (part) => (part === undefined ? 1 : Number(part.replace(",", ".")));
  const value = (sign === "-" ? -1 : 1) * numberOf(digits) * (pi ? Math.PI : 1) / numberOf(divisor);
  if (!(digits || pi) || !Number.isFinite(value))
    throw new Error("type one number, such as 0.85, 85%, 17/20, 9° or 0.05pi");
  const isPercent = /^[%p]/.test(given);
  const isDegrees = /^[°ºd]/.test(given);
  const isRadians = Boolean(pi) || given.startsWith("r");
  if (pi && (isPercent || isDegrees)) throw new Error("a multiple of pi takes no other unit");
  if (unit === "" && (isDegrees || isRadians)) throw new Error("the answer is not an angle");
  if (unit !== "" && isPercent) throw new Error("the answer is an angle");
  if (isPercent) return value / 100;
  if (unit === "°" && isRadians) return value * 180 / Math.PI;
  if (unit === " rad" && isDegrees) return value * Math.PI / 180;
  return value;
}

// The student's answer: how to say it, and whether it agrees with a data-value.
function readGuess(form, button) {
  const field = form.querySelector("input[type=text]");
  if (field) {
    const number = readNumber(field.value, field.dataset.unit);
    const tolerance = Number(field.dataset.tolerance);
    const rounding = (value) => 1e-12 * Math.max(Math.abs(value), tolerance);
    return {
      said: Number(number.toPrecision(5)) + field.dataset.unit,
      agrees: (value) => Math.abs(number - Number(value)) <= tolerance + rounding(Number(value)),
    };
  }
  if (form.querySelector(".choice"))
    return { said: button.textContent, agrees: (value) => value === button.value };
  const said = [...form.querySelectorAll(":checked")].map((box) => box.value).join(" ") || "none";
  return { said, agrees: (value) => value === said };
}

function takeAnswers(form, index) {
  const answer = pages[index + 1];
  const key = answer.querySelector(".key");
  const slips = [...answer.querySelectorAll(".slip")];
  const complaint = form.querySelector(".complaint");
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    let guess;
    try {
      guess = readGuess(form, event.submitter || document.activeElement);
    } catch (error) {
      complaint.textContent = `Not marked: ${error.message}.`;
      return;
    }
    if (complaint) complaint.textContent = "";
    const isRight = guess.agrees(key.dataset.value);
    answer.querySelector(".verdict").textContent = isRight
      ? `✓ Right: you said ${guess.said}.`
      : `✗ You said ${guess.said}; it is ${key.textContent}.`;
    const known = slips.find((slip) => guess.agrees(slip.dataset.value));
    slips.forEach((slip) => { slip.hidden = isRight || slip !== known; });
    document.activeElement.blur();
    show(index + 1);
  });
}

function takeKey(event) {
  const isTyping = event.target.type === "text" && !event.key.startsWith("Page");
  if (isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
  const goals = {
    ArrowRight: current + 1, PageDown: current + 1, ArrowLeft: current - 1, PageUp: current - 1,
    Home: 0, End: pages.length - 1,
  };
  if (!(event.key in goals)) return;
  event.preventDefault();
  show(goals[event.key]);
}

// A swipe turns the page, unless the finger is moving about an enlarged one.
let touched = null;
function beginSwipe(event) {
  const isPanning = window.visualViewport?.scale > 1.05 || event.target.closest(".enlarged figure");
  touched = event.touches.length === 1 && !isPanning ? event.touches[0] : null;
}
function endSwipe(event) {
  if (!touched) return;
  const across = event.changedTouches[0].clientX - touched.clientX;
  const down = event.changedTouches[0].clientY - touched.clientY;
  if (Math.abs(across) > Math.max(50, 2 * Math.abs(down))) show(current - Math.sign(across));
}

pages.forEach((page, index) => {
  const form = page.querySelector("form");
  if (form) takeAnswers(form, index);
  page.querySelector("figure").addEventListener("click", () => {
    document.body.classList.toggle("enlarged");
  });
});
back.addEventListener("click", () => show(current - 1));
next.addEventListener("click", () => show(current + 1));
document.addEventListener("keydown", takeKey);
document.addEventListener("touchstart", beginSwipe, { passive: true });
document.addEventListener("touchend", endSwipe);
document.querySelector("nav").hidden = false;
show(0);
