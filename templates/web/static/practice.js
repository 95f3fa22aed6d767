// Every form works without this. It adds the live echo, the clock, and answers without a reload.
"use strict";

const TYPING_PAUSE = 250;
const byId = (id) => document.getElementById(id);
const announce = (text) => (byId("announcer").textContent = text);
const timers = new Map();

function afterPause(key, action) {
  clearTimeout(timers.get(key));
  timers.set(key, setTimeout(action, TYPING_PAUSE));
}

// A form's `action` property is hidden by its buttons of that name, so read the attribute.
const targetOf = (form) => form.getAttribute("action") || location.href;

async function post(address, fields) {
  try {
    const response = await fetch(address, { method: "POST", body: new URLSearchParams(fields) });
    byId("trouble").textContent = "";
    return response;
  } catch {
    byId("trouble").textContent = "The server cannot be reached. Your entries are still here.";
    return null;
  }
}

async function echo(input) {
  const { form, value: typed, dataset: { place } } = input;
  if (!form) return;
  const response = await post(form.dataset.reading, { token: form.token.value, place, typed });
  if (!response?.ok) return;
  const { echo: text, fault } = await response.json();
  if (!input.isConnected || input.value !== typed) return;
  const line = byId(`echo-${place}`);
  line.textContent = fault || (text && `Read as ${text}`);
  line.classList.toggle("unread", Boolean(fault));
}

async function save(form) {
  const response = await post(targetOf(form), [...new FormData(form), ["go", "stay"]]);
  if (response?.redirected) location.assign(response.url);
}

// After an action, the focus goes to what it produced, or else to the next thing to do.
function focusAfter(action) {
  const [verb, place = 0] = action.split(":");
  const part = byId(`part-${place}`);
  const field = "input:not([readonly], [disabled])";
  const find = (selector) => part.querySelector(selector);
  if (verb === "solution") return find(".steps li") || part;
  if (verb === "check" || verb === "keep") {
    let next = part;
    while (next.id !== "closing" && !next.querySelector(field) && !isOpenSketch(next)) {
      next = next.nextElementSibling;
    }
    return next.querySelector(`${field}:checked`) || next.querySelector(field) || next;
  }
  if (["right", "partly", "wrong"].includes(verb)) return find("[aria-pressed=true]");
  const step = verb === "answer" ? ".steps li" : ".steps li:last-child";
  return find(".opening") || find(".warning") || find(step) || find(".answer") || part;
}

const isOpenSketch = (part) => part.querySelector("[value^=hint]");

// What was typed while the request was on its way must outlive the new form.
function carryOver(old, sent, fresh) {
  for (const input of old.querySelectorAll("input[type=text]")) {
    const twin = fresh.elements[input.name];
    if (twin && !twin.readOnly && input.value !== sent.get(input.name)) twin.value = input.value;
  }
}

// Maths that is too wide for the screen scrolls, so the keyboard has to be able to reach it.
function reachWideMaths() {
  for (const box of document.querySelectorAll(".equation, :is(p, ul, ol):has(math)")) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
}

async function act(form, button) {
  const place = document.activeElement.closest(".part")?.id.replace("part-", "") ?? 0;
  const action = !button || button.id === "enter" ? `check:${place}` : button.value;
  const sent = new FormData(form);
  form.setAttribute("aria-busy", "true");
  button?.classList.add("waiting");
  const response = await post(targetOf(form), [...sent, ["action", action]]);
  const html = await response?.text();
  form.removeAttribute("aria-busy");
  button?.classList.remove("waiting");
  if (!response) return;
  const page = new DOMParser().parseFromString(html, "text/html");
  const fresh = page.getElementById("work");
  if (!fresh) {
    const reason = page.querySelectorAll("h1, .fault, h1 + p");
    byId("trouble").textContent = [...reason].map((line) => line.textContent).join(": ");
  } else if (fresh.fingerprint.value !== form.fingerprint.value) {
    location.assign(response.url);
  } else {
    carryOver(form, sent, fresh);
    form.replaceWith(fresh);
    reachWideMaths();
    const target = focusAfter(action);
    target.focus({ preventScroll: true });
    const part = byId(`part-${action.split(":")[1] ?? 0}`);
    const verdict = action.startsWith("check") && part.querySelector(".feedback");
    (verdict || target).scrollIntoView({ block: "nearest" });
    announce(verdict ? verdict.textContent : "");
  }
}

function reflectChoices(form) {
  const count = new FormData(form).getAll("topic").length;
  const topics = count === 1 ? "1 topic" : `${count} topics`;
  byId("start").textContent = count ? `Practise ${topics}` : "Start practising";
  for (const link of form.querySelectorAll(".topic a")) {
    const topic = new URLSearchParams(link.search).get("topic");
    const difficulty = form.difficulty.value;
    link.search = new URLSearchParams(difficulty ? { topic, difficulty } : { topic });
  }
}

function runClock(clock) {
  const deadline = Date.now() + 1000 * clock.dataset.seconds;
  const ticking = setInterval(() => {
    const left = Math.max(0, Math.ceil((deadline - Date.now()) / 1000));
    const seconds = String(left % 60).padStart(2, "0");
    clock.firstElementChild.textContent = `${Math.floor(left / 60)}:${seconds}`;
    if (left <= 60 && !clock.classList.contains("late")) {
      clock.classList.add("late");
      announce("Less than a minute is left.");
    }
    if (left === 0) {
      clearInterval(ticking);
      const form = byId("sitting");
      const end = { type: "hidden", name: "go", value: "end" };
      form.append(Object.assign(document.createElement("input"), end));
      form.submit();
    }
  }, 250);
}

document.addEventListener("input", ({ target }) => {
  if (target.dataset.place) afterPause(target.id, () => echo(target));
  if (target.form?.hasAttribute("data-saves")) afterPause("save", () => save(target.form));
  if (target.form?.id === "topics") reflectChoices(target.form);
});

// Going back restores the ticks without an input event.
addEventListener("pageshow", () => byId("start") && reflectChoices(byId("topics")));

document.addEventListener("submit", (event) => {
  if (event.target.id !== "work") return;
  event.preventDefault();
  if (!event.target.hasAttribute("aria-busy")) act(event.target, event.submitter);
});

// Browsers offer the clipboard only on secure addresses; elsewhere it stays an ordinary link.
byId("share")?.addEventListener("click", async (event) => {
  if (!navigator.clipboard || event.ctrlKey || event.metaKey) return;
  const link = event.currentTarget;
  event.preventDefault();
  try {
    await navigator.clipboard.writeText(link.href);
    link.textContent = announce("Link copied");
  } catch {
    location.assign(link.href);
  }
});

addEventListener("resize", reachWideMaths);
reachWideMaths();
document.querySelectorAll(".clock").forEach(runClock);
