import { useEffect, useState } from 'react';
import { loadShelf, whenShelfChanges, type Shelf } from './shelf';

export function useShelf(): Shelf | undefined {
  const [shelf, setShelf] = useState<Shelf>();
  useEffect(() => {
    const refresh = () => void loadShelf().then(setShelf);
    refresh();
    return whenShelfChanges(refresh);
  }, []);
  return shelf;
}
