package org.keelson.structures;

import org.jspecify.annotations.Nullable;

/**
 * The models of one layout. Each is built when first asked for, and brought up to date once for
 * each set of inputs, so a call pays only for the results that it wants.
 */
final class Models {
  /** The three classes that analyse progressive collapse together. */
  record Collapse(Elements elements, Equilibrium equilibrium, PeakSearch search) {}

  final Layout layout;
  final Inventory inventory;
  private final Scantlings scantlings;

  private @Nullable Collapse collapse;
  private @Nullable SectionProperties properties;
  private @Nullable SectionBuckling buckling;
  private @Nullable ClosedForm closedForm;
  private PanelStrength panelStrength = PanelStrength.AREA_WEIGHTED;
  private boolean collapseCurrent;
  private boolean propertiesCurrent;
  private boolean closedFormCurrent;
  private boolean isBox;

  Models(Layout layout, Scantlings scantlings) {
    this.layout = layout;
    this.scantlings = scantlings;
    this.inventory = new Inventory(layout);
  }

  void scantlingsChanged() {
    collapseCurrent = false;
    propertiesCurrent = false;
    closedFormCurrent = false;
  }

  Collapse collapse() {
    if (collapse == null) {
      Elements elements = new Elements(layout);
      Equilibrium equilibrium = new Equilibrium(elements);
      collapse = new Collapse(elements, equilibrium, new PeakSearch(equilibrium));
    }
    if (!collapseCurrent) {
      collapse.elements.update(scantlings);
      collapse.equilibrium.reset();
      collapseCurrent = true;
    }
    return collapse;
  }

  SectionProperties properties() {
    if (properties == null) {
      properties = new SectionProperties(layout, scantlings);
    }
    if (!propertiesCurrent) {
      properties.update();
      propertiesCurrent = true;
    }
    return properties;
  }

  SectionBuckling buckling() {
    if (buckling == null) {
      buckling = new SectionBuckling(layout);
    }
    return buckling;
  }

  /** The sums of the closed form, by whichever panel strength was last used. */
  ClosedForm regions() {
    if (closedForm == null) {
      closedForm = new ClosedForm(layout, panelStrength);
    }
    if (!closedFormCurrent) {
      closedForm.update(scantlings);
      closedFormCurrent = true;
    }
    return closedForm;
  }

  ClosedForm closedForm(PanelStrength strength) {
    if (strength != panelStrength) {
      panelStrength = strength;
      closedForm = null;
      closedFormCurrent = false;
    }
    ClosedForm regions = regions();
    if (!isBox) {
      regions.requireBox();
      isBox = true;
    }
    return regions;
  }
}
