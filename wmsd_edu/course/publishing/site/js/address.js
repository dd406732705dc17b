// The reader's place stands after the # of the address. So Reload, Back and a copied link keep it, with no server.

export const asked = () => new URLSearchParams(location.hash.slice(1));

/** @param {URLSearchParams} fields */
export const asHash = (fields) => `#${String(fields).replaceAll("%2C", ",")}`;

/** Changes the address without a new entry for Back. Null removes a field. @param {Record<string, string | null>} changes */
export function amend(changes) {
  const fields = asked();
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) fields.delete(name);
    else fields.set(name, value);
  }
  location.replace(asHash(fields));
}
