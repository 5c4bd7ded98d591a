// The prose drives the first figure, and the figure fills in the prose's numbers.
await customElements.whenDefined("doublestar-playground");

const byId = (id) => document.getElementById(id);
const figure = byId("channel");

byId("back-and-forth").addEventListener("click", () => {
  figure.setAttribute("loop", "1-4");
  figure.play();
});

byId("large").addEventListener("click", () => {
  figure.removeAttribute("loop");
  figure.pause();
  figure.seek(5);
});

for (const button of document.querySelectorAll("[data-method]")) {
  button.addEventListener("click", () => figure.update({ method: button.dataset.method }));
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
