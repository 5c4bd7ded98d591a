// The prose drives the first figure, and the figure fills in the prose's numbers.
await customElements.whenDefined("doublestar-playground");

const byId = (id) => document.getElementById(id);
const figure = byId("channel");

function onPress(phrase, act) {
  phrase.addEventListener("click", (event) => {
    event.preventDefault();
    figure.scrollIntoView({ block: "nearest" });
    act();
  });
}

onPress(byId("back-and-forth"), () => {
  figure.setAttribute("loop", "1-4");
  figure.play();
});

onPress(byId("large"), () => {
  figure.removeAttribute("loop");
  figure.pause();
  figure.seek(5);
});

for (const phrase of document.querySelectorAll("[data-method]")) {
  onPress(phrase, () => figure.update({ method: phrase.dataset.method }));
}

function describe({ detail: { payment } }) {
  byId("caption").textContent = payment
    ? `${payment.from} pays ${payment.to} ${payment.amount}.`
    : "Nothing has been paid yet.";
}

function showCosts() {
  const { channels, cost } = figure.plan;
  byId("locked").textContent = channels[0].balance_a + channels[0].balance_b;
  byId("total").textContent = cost.total;
}

figure.addEventListener("step", describe);
figure.addEventListener("ready", showCosts);
if (figure.state === "ready") showCosts();

// The exercise tells this page whenever the reader presses Check.
byId("rent").addEventListener("check", ({ detail: { excess } }) => {
  byId("progress").textContent = excess > 0 ? "Not yet: there is a cheaper plan." : "Solved. Now for more than two.";
});
