package org.keelson.structures;

import static org.keelson.structures.InvalidStructureException.show;

import java.util.List;
import org.keelson.structures.StiffenerPlacer.Foot;

/**
 * The buckling checks of a {@link StiffenedPanel} at one set of inputs at a time: a workspace for
 * one thread. Stresses are in N/mm².
 */
public final class PanelCheck {
  private final StiffenedPanel panel;
  private final Sheet sheet = new Sheet();
  private final Bar bar = new Bar();
  private final PlateBuckling plate = new PlateBuckling();
  private double length;
  private double spacing;
  private double along;
  private double ratio;
  private double factor;
  private boolean valid;

  private PanelCheck(StiffenedPanel panel) {
    this.panel = panel;
  }

  /**
   * The panel at the given inputs, if it has any.
   *
   * @throws InvalidStructureException if it cannot be built, or a number looks like a slip of units
   */
  public static PanelCheck of(StiffenedPanel panel, double... inputs) {
    PanelCheck check = workspace(panel);
    check.update(inputs);
    check.requirePlausible(inputs);
    return check;
  }

  /** A check whose results are NaN until it is updated. */
  public static PanelCheck workspace(StiffenedPanel panel) {
    return new PanelCheck(panel);
  }

  /** Takes new inputs, and returns whether such a panel can exist. If not, results are NaN. */
  public boolean update(double... inputs) {
    length = panel.length.at(inputs);
    spacing = panel.spacing.at(inputs);
    along = panel.along.at(inputs);
    ratio = panel.stressRatio.at(inputs);
    factor = panel.resistanceFactor.at(inputs) * panel.materialFactor.at(inputs);
    double edge = panel.edgeFactor.at(inputs);
    valid =
        setMembers(inputs) && length > 0 && spacing > 0 && ratio <= 1 && factor > 0 && edge >= 0;
    plate.set(sheet, length, spacing, edge == 0 ? ownEdgeFactor() : edge);
    plate.check(
        factor * along, ratio, factor * panel.across.at(inputs), factor * panel.shear.at(inputs));
    return valid;
  }

  private boolean setMembers(double[] inputs) {
    Profile profile = panel.profile;
    Steel barSteel = panel.stiffenerSteel;
    return sheet.set(
            panel.thickness.at(inputs),
            panel.steel.yieldStress.at(inputs),
            panel.steel.modulus.at(inputs))
        && bar.setSteel(barSteel.yieldStress.at(inputs), barSteel.modulus.at(inputs))
        && bar.set(
            Shape.of(profile.shape.at(inputs)),
            profile.height.at(inputs),
            profile.overall.at(inputs) != 0,
            profile.webThickness.at(inputs),
            profile.flangeWidth.at(inputs),
            profile.flangeThickness.at(inputs));
  }

  /** The long sides of a panel broader than long lie on frames, which count as flat bars. */
  private double ownEdgeFactor() {
    return switch (spacing > length ? Shape.FLAT : bar.shape) {
      case FLAT -> StiffenedPanel.FLAT_BAR_EDGE;
      case BULB -> StiffenedPanel.BULB_EDGE;
      case ANGLE, TEE -> StiffenedPanel.FLANGED_EDGE;
    };
  }

  private void requirePlausible(double[] inputs) {
    Plausibility plating = new Plausibility(text -> fault("the panel " + text));
    plating.span("length", length);
    plating.span("stiffener spacing", spacing);
    plating.dimension("thickness", sheet.thickness);
    plating.steel(sheet.yieldStress, sheet.modulus);
    Plausibility stiffener = new Plausibility(text -> fault("the panel's stiffener " + text));
    Profile profile = panel.profile;
    stiffener.steel(bar.yieldStress, bar.modulus);
    stiffener.profile(
        Shape.of(profile.shape.at(inputs)),
        profile.height.at(inputs),
        profile.webThickness.at(inputs),
        profile.flangeWidth.at(inputs),
        profile.flangeThickness.at(inputs));
    if (!valid) {
      throw fault("the panel needs a stress ratio of at most 1, and factors above 0");
    }
    for (Value stress : List.of(panel.along, panel.across, panel.shear)) {
      if (!(Math.abs(stress.at(inputs)) < 100 * sheet.yieldStress)) {
        throw fault("the panel has a stress of " + show(stress.at(inputs)) + "; give it in N/mm²");
      }
    }
  }

  private static InvalidStructureException fault(String message) {
    return new InvalidStructureException(message);
  }

  private double ifValid(double result) {
    return valid ? result : Double.NaN;
  }

  /** The usage by a criterion, which must not exceed 1. */
  public double usage(BucklingCriterion criterion) {
    return ifValid(
        switch (criterion) {
          case BV_PP_CB -> plate.compression;
          case BV_PP_S -> plate.shear;
          case BV_PP_BACS -> plate.combined;
          case BV_OS_VBM -> factor * Math.max(0, along) / criticalStiffenerStress();
        });
  }

  /** The area of one stiffener and its plating in mm². */
  public double area() {
    return ifValid(spacing * sheet.thickness + bar.area());
  }

  /** The volume of one stiffener and its plating in mm³. */
  public double volume() {
    return length * area();
  }

  /** The mass of one stiffener and its plating in tonnes, at 7.85 t/m³. */
  public double mass() {
    return volume() * 7.85e-9;
  }

  /** The plating's critical stress along the stiffener. */
  public double criticalStressAlong() {
    return ifValid(plate.criticalAlong(ratio));
  }

  /** The plating's critical stress across the stiffener. */
  public double criticalStressAcross() {
    return ifValid(plate.criticalAcross());
  }

  /** The plating's critical shear stress. */
  public double criticalShearStress() {
    return ifValid(plate.criticalShear());
  }

  /** σ_c,a: the plating's ultimate stress under compression of its short sides. */
  public double ultimatePlateStress() {
    return ifValid(plate.ultimate());
  }

  /** The stiffener's critical stress. */
  public double criticalStiffenerStress() {
    return ifValid(StiffenerBuckling.criticalStress(bar, sheet, spacing, length, along));
  }

  /** The plating along z = 0, and the stiffener upright at its middle; empty if invalid. */
  public List<Member> members() {
    Line plating = Line.straight(0, -spacing / 2, 0, spacing / 2, 0);
    Foot foot = new Foot(plating, 0, 0, 0, 0, 0, 0, 1);
    return valid
        ? List.of(new Member.Strip(plating, sheet), new Member.Stiffener(foot, bar))
        : List.of();
  }
}
