import type { Component, FC, ForwardRefExoticComponent, JSX, MemoExoticComponent, RefAttributes } from "react";

export interface ButtonProps {
  label: string;
}
export declare function Button(props: ButtonProps): JSX.Element;

export declare const Badge: FC<{
  text: string;
}>;

interface InputProps {
  value: string;
}
export declare const Input: ForwardRefExoticComponent<InputProps & RefAttributes<object>>;

interface RowProps {
  id: number;
}
declare const Row: MemoExoticComponent<(props: RowProps) => JSX.Element>;
export default Row;

interface DialogProps {
  title: string;
}
export declare class Dialog extends Component<DialogProps> {
  constructor();
  state: {
    open: boolean;
  };
}

interface TabProps {
  name: string;
}
export declare const Tabs: { Tab: (props: TabProps) => JSX.Element | null };

interface AnchorProps {
  href: string;
}
interface ActionProps {
  run(): void;
}
export type LinkProps = AnchorProps | ActionProps;
export declare function Link(props: LinkProps): JSX.Element;

export declare class Card extends Component<{ title: string }> {}

export declare function Theme(props: { dark: boolean }, context: { locale: string }): JSX.Element;

export declare function renderIcon(options: { name: string }): JSX.Element;

export declare function Parse(options: { text: string }): Model;

export declare function Mount(options: { id: string }): Element;

export declare class Model {
  props: { id: string };
}
