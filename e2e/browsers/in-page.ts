/** What a user does, as a script for the page. It is sent as text, so it refers to nothing outside itself. */
export function user() {
  const PATIENCE = 30_000;
  const pause = () => new Promise((resume) => setTimeout(resume, 10));

  async function until(what, found) {
    const start = Date.now();
    while (!found()) {
      if (Date.now() - start > PATIENCE)
        throw new Error(`Waited for ${what}, on: ${document.body.innerText.slice(0, 1500)}`);
      await pause();
    }
    return found();
  }

  const find = (selector, text = '') =>
    until(`${selector} “${text}”`, () =>
      [...document.querySelectorAll(selector)].find((each) => each.textContent.includes(text)),
    );

  /** React hears only a value that is set past its own setter. */
  function enter(field, value, event = 'input') {
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, value);
    field.dispatchEvent(new Event(event, { bubbles: true }));
  }

  const read = async (selector, text) => (await find(selector, text)).textContent;
  const click = async (text) => (await find('button:enabled', text)).click();

  async function type(label, value) {
    const { control } = await find('label', label);
    control.focus();
    enter(control, value);
  }

  async function example(title) {
    const option = await until(title, () =>
      [...document.querySelectorAll('option')].find((each) => each.textContent === title),
    );
    enter(option.closest('select'), option.value, 'change');
    await find('.statement', title);
    await pause();
    await find('.solution[data-state="current"], [role="alert"]');
  }

  return { find, enter, read, click, type, example };
}
