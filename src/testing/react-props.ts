// Two things that a person knows are not in the DOM: which label stands for which value in a list that draws only the
// options in view, and the notation that an input reads. They are read from React's tree, here and nowhere else.

interface Fiber {
  return: Fiber | null;
  memoizedProps?: object | null;
  stateNode?: { props?: object } | null;
}

/** The props of the nearest component around `element` that has all of `names`. */
export function propsAround<Props>(element: HTMLElement, ...names: (keyof Props)[]): Props | undefined {
  const key = Object.keys(element).find((key) => key.startsWith('__reactFiber$'));
  for (let fiber = key ? (Reflect.get(element, key) as Fiber | null) : null; fiber; fiber = fiber.return) {
    // A fiber may be that of the render before. A class's instance is always current.
    const props = fiber.stateNode?.props ?? fiber.memoizedProps;
    if (props && names.every((name) => name in props)) return props as Props;
  }
}
