import type { Component, FC, ForwardRefExoticComponent, JSX, MemoExoticComponent, RefAttributes } from "react";

export interface ButtonProps {
  // must-not-fire: component_prop_missing -- it stays
  label: string;
  // must-fire: component_prop_missing -- a function
  size?: "small" | "large";
  // must-not-fire: component_prop_missing -- JSX takes any name with a hyphen
  "data-size"?: string;
}
export declare function Button(props: ButtonProps): JSX.Element;

export declare const Badge: FC<{
  text: string;
  // must-fire: component_prop_missing -- an arrow function
  tone: string;
}>;

interface InputProps {
  value: string;
  // must-fire: component_prop_missing -- forwardRef
  onClear?: () => void;
}
export declare const Input: ForwardRefExoticComponent<InputProps & RefAttributes<object>>;

interface RowProps {
  id: number;
  // must-fire: component_prop_missing -- memo
  striped?: boolean;
}
declare const Row: MemoExoticComponent<(props: RowProps) => JSX.Element>;
export default Row;

interface DialogProps {
  // must-not-fire: component_prop_missing -- it stays
  title: string;
  // must-fire: component_prop_missing -- a class
  modal?: boolean;
  // must-not-fire: component_prop_missing -- JSX takes any name with a hyphen
  "data-modal"?: boolean;
  // must-not-fire: component_prop_missing -- it could never be given
  children?: never;
  // must-not-fire: component_prop_missing -- it was not public
  /** @internal */
  testId?: string;
}
export declare class Dialog extends Component<DialogProps> {
  constructor();
  state: {
    open: boolean;
    // must-not-fire: component_prop_missing -- state is no prop
    focused: boolean;
  };
}

interface TabProps {
  name: string;
  // must-fire: component_prop_missing -- a component on another
  closable?: boolean;
  // must-not-fire: component_prop_missing -- it was not public
  /** @internal */
  index?: number;
}
export declare const Tabs: { Tab: (props: TabProps) => JSX.Element | null };

interface AnchorProps {
  href: string;
  // must-fire: component_prop_missing -- one variant of a union
  target?: string;
}
interface ActionProps {
  run(): void;
  // must-not-fire: component_prop_missing -- it could never be given
  target?: never;
}
export type LinkProps = AnchorProps | ActionProps;
export declare function Link(props: LinkProps): JSX.Element;

// must-not-fire: component_prop_missing -- it is a class now, with the same props
export declare function Card(props: { title: string }): JSX.Element;

// must-not-fire: component_prop_missing -- the second parameter holds no props
export declare function Theme(props: { dark: boolean }, context: { locale: string; zone?: string }): JSX.Element;

// must-not-fire: component_prop_missing -- JSX takes a lower-case name for a tag of HTML
export declare function renderIcon(options: { name: string; size?: number }): JSX.Element;

// must-not-fire: component_prop_missing -- it renders nothing
export declare function Parse(options: { text: string; strict?: boolean }): Model;

// must-not-fire: component_prop_missing -- this `Element` is the DOM's
export declare function Mount(options: { id: string; hidden?: boolean }): Element;

// must-not-fire: component_prop_missing -- it does not render
export declare class Model {
  props: { id: string; draft?: boolean };
}
