/** What ChartDescription.java writes, and what the scripts make of it. */
declare namespace Chart {
  /** Null stands for a value that is not finite. */
  type Value = number | null;

  /** A page may bound the height of its plots with `data-tallest-plot`. */
  interface Description { locale: string; title: string; x: Axis; y: Axis; layers: Layer[]; tallest?: number }

  interface Axis {
    label: string;
    format: "plain" | "whole" | "money" | "percent" | "date" | "category";
    prefix: string;
    categories: string[];
    log: boolean;
    min: Value;
    max: Value;
  }

  type Layer = Series | Band | Marks | Ray | Rule | Bars | Regions | Tornado;
  interface Named { name: string; colour: number }
  interface Series extends Named { kind: "line" | "dashed" | "area" | "points" | "cloud"; x: Value[]; y: Value[] }
  interface Band extends Named { kind: "band"; x: Value[]; low: Value[]; high: Value[] }
  interface Bars extends Named { kind: "bars"; values: Value[] }
  interface Marks { kind: "marks"; marks: Mark[] }
  interface Mark { label: string; colour: number; x: Value; y: Value; hollow: boolean }
  interface Ray { kind: "ray"; label: string; x: Value; y: Value; slope: Value }
  interface Rule { kind: "rule"; label: string; vertical: boolean; value: Value }
  interface Regions { kind: "regions"; x: number[]; y: number[]; cells: number[][]; names: string[] }
  interface Tornado { kind: "tornado"; base: number; label: string; names: string[]; swings: Swing[] }
  interface Swing { label: string; inputs: string[]; results: Value[] }

  /** The values that an axis must hold. */
  interface Extent { min: number; max: number; dots: boolean }

  interface Scale {
    min: number;
    max: number;
    /** The labels of the ticks, or the widest of them. */
    labels: string[];
    /** From 0 to 1 along the axis. */
    share(value: number): number;
    /** The value as ECharts takes it; null if the axis has no place for it. */
    datum(value: Value): Value;
    format(value: Value): string;
    option: Option;
  }

  interface Box { left: number; top: number; right: number; bottom: number }

  /** A chart laid out in pixels. */
  interface Frame {
    x: Scale;
    y: Scale;
    plot: Box;
    width: number;
    height: number;
    /** Each name in the legend with the key under which ECharts knows it. */
    keys: Map<string, string>;
    pixel(x: number, y: number): number[];
    option: Option;
  }

  /** A piece of an ECharts option. */
  type Option = Record<string, any>;

  interface Instance {
    setOption(option: Option, replace: boolean): void;
    resize(size: { width: number; height: number }): void;
    on(event: string, handler: (event: any) => void): void;
    dispose(): void;
  }
}

declare const echarts: {
  init(host: HTMLElement, theme: null, options: Chart.Option): Chart.Instance;
};
