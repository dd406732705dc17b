// Puts a <wmsd-scene> on a Streamlit page, and tells the server when a drag has ended. See live.py.

/**
 * @typedef {HTMLElement & {show(data: SceneData, behind: boolean): void, sent: number}} Mounted
 * @param {{parentElement: HTMLElement, data: SceneData & {seen: number | null}, setTriggerValue: (name: string, value: unknown) => void}} component
 */
export default function ({ parentElement, data, setTriggerValue }) {
  const found = parentElement.querySelector("wmsd-scene");
  const scene = /** @type {Mounted} */ (found ?? parentElement.appendChild(document.createElement("wmsd-scene")));
  scene.sent = Math.max(scene.sent ?? 0, data.seen ?? 0);
  scene.onchange = (event) => {
    if (data.seen !== null)
      setTriggerValue("change", { .../** @type {CustomEvent} */ (event).detail, serial: ++scene.sent });
  };
  scene.show(data, (data.seen ?? 0) < scene.sent);
}
