import { createContext } from 'react';
import type { Control } from '../../core/internal';

/** A part of the page that can hide its fields: a tab, a step, a fold, the pages of a list. */
export interface Region {
  readonly parent: Region | undefined;
  /** Whether it has a control that no component inside it has declared, such as that of a row on another page. */
  holds?(control: Control): boolean;
  /** Brings a control into view, or with none the region itself, and calls `onDrawn` when it is there. */
  open(control: Control | undefined, onDrawn: () => void): void;
}

/** The innermost region. A field or a list that is declared under it belongs to it. */
export const RegionContext = /* @__PURE__ */ createContext<Region | undefined>(undefined);

/** A region and those around it, outermost first. */
export const nestOf = (region: Region | undefined): Region[] => (region ? [...nestOf(region.parent), region] : []);

/** Whether a control was declared inside a region. One that has several declarers may stand in several. */
export const standsIn = (control: Control, region: Region): boolean =>
  control.declarers.some((declarer) => nestOf(declarer.region as Region | undefined).includes(region));
