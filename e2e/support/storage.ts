/** Puts records in IndexedDB, or reads them all. `place` is a database and its store: "a/b". */
export const inDatabase = (page, place, records = {}) =>
  page.evaluate(
    ([[database, name], given]) =>
      new Promise((done) => {
        const opening = indexedDB.open(database);
        opening.onupgradeneeded = () => opening.result.createObjectStore(name);
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(name, 'readwrite');
          const store = transaction.objectStore(name);
          for (const [key, record] of Object.entries(given)) store.put(record, key);
          const keys = store.getAllKeys();
          const values = store.getAll();
          transaction.oncomplete = () =>
            done(Object.fromEntries(keys.result.map((key, at) => [key, values.result[at]])));
        };
      }),
    [place.split('/'), records],
  );
