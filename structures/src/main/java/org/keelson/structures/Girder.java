package org.keelson.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelson.structures.Layout.Strut;
import org.keelson.structures.Models.Collapse;

/**
 * The strength of a {@link Section} at one set of inputs at a time. Moments are in kNm.
 *
 * <p>A girder is a workspace for one thread, made to be updated millions of times. It splits the
 * section into elements again only when a coordinate, count or spacing changes, and works out only
 * what is asked for. Results never depend on earlier inputs.
 */
public final class Girder {
  /** The corrosion that strength is reckoned with. */
  public enum Condition {
    /** The rule's net scantlings: less half of each addition, and all of it in buckling checks. */
    NET,
    /** As built, less each rate times the years since the coating failed. */
    AGED
  }

  private static final double STEEL_TONNES_PER_MM2_AND_M = 7.85e-6;
  private static final double COLD_START = 1.15;

  private final BoundSection section;
  private final Condition condition;
  private final boolean corrodes;
  private final Scantlings asBuilt;
  private final Scantlings corroded;
  private final Scantlings forBuckling;
  private final double[] outlineSeen;
  private final double[] framingSeen;

  private @Nullable Outline outline;
  private List<Run> runs = List.of();
  private @Nullable Models models;
  private boolean valid;

  private Girder(Section description, Condition condition) {
    this.section = new BoundSection(description);
    this.condition = condition;
    corrodes =
        Arrays.stream(section.sheets).anyMatch(sheet -> corrodes(sheet.addition(), sheet.rate()))
            || Arrays.stream(section.bars).anyMatch(bar -> corrodes(bar.addition(), bar.rate()));
    asBuilt = new Scantlings(section);
    corroded = corrodes ? new Scantlings(section) : asBuilt;
    forBuckling = corrodes && condition == Condition.NET ? new Scantlings(section) : corroded;
    outlineSeen = new double[section.outlineSlots.length];
    framingSeen = new double[section.framingSlots.length];
  }

  private boolean corrodes(int addition, int rate) {
    return section.value(condition == Condition.NET ? addition : rate) != 0;
  }

  /**
   * The section with net scantlings, at the given inputs if it has any.
   *
   * @throws InvalidStructureException as {@link #check} does
   */
  public static Girder of(Section section, double... inputs) {
    Girder girder = workspace(section, Condition.NET);
    girder.check(inputs);
    return girder;
  }

  /** A girder that has no results until it is updated. */
  public static Girder workspace(Section section, Condition condition) {
    return new Girder(section, condition);
  }

  /**
   * Takes new inputs, and returns whether they make a section that can be built. If they do not,
   * asking for a result is an error.
   */
  public boolean update(double... inputs) {
    valid = false;
    section.slots.load(inputs);
    try {
      Models current = layOut();
      current.scantlingsChanged();
      valid = updateScantlings() && current.inventory.barsFit(asBuilt);
      return valid;
    } catch (InvalidStructureException e) {
      return false;
    }
  }

  /**
   * Takes new inputs as {@link #update} does, but says what is wrong with them, and also refuses
   * numbers that look like a slip of units.
   *
   * @throws InvalidStructureException naming the plate at fault
   */
  public void check(double... inputs) {
    boolean buildable = update(inputs);
    valid = false;
    Plausibility.check(section, new Outline(section));
    Inventory inventory = layOut().inventory;
    inventory.requireBarsToFit(asBuilt);
    if (!buildable) {
      throw new InvalidStructureException("the section has a dimension or age that is no number");
    }
    valid = true;
  }

  private Models layOut() {
    boolean moved = section.slots.changed(section.outlineSlots, outlineSeen);
    boolean reframed = section.slots.changed(section.framingSlots, framingSeen);
    if (moved || outline == null) {
      outline = null;
      models = null;
      Outline fresh = new Outline(section);
      runs = Run.of(section, fresh);
      outline = fresh;
    }
    if (reframed || models == null) {
      models = null;
      models = new Models(new Layout(section, outline, runs), corroded);
    }
    return models;
  }

  private boolean updateScantlings() {
    boolean exists = asBuilt.update(0, 0);
    if (!corrodes) {
      return exists;
    }
    return exists
        && (condition == Condition.NET
            ? corroded.update(0.5, 0)
            : corroded.update(0, section.yearsOfWastage()));
  }

  private Models models() {
    if (!valid || models == null) {
      throw new IllegalStateException("the last update did not give a valid section");
    }
    return models;
  }

  /** The area as built, in mm². */
  public double area() {
    return models().inventory.area(asBuilt);
  }

  /** The mass as built, in tonnes a metre, at 7.85 t/m³. */
  public double massPerMetre() {
    return area() * STEEL_TONNES_PER_MM2_AND_M;
  }

  /** Neutral axis, inertia, section moduli, first-yield and plastic moment. */
  public SectionProperties properties() {
    return models().properties();
  }

  /** The ultimate moment by IACS progressive collapse: a continuous function of the inputs. */
  public double ultimateMoment(Bending bending) {
    return models().collapse().search().search(bending, COLD_START, 0) * 1e-6;
  }

  /** The same to within about a millionth, found sooner from the peak of a similar section. */
  public double ultimateMoment(Bending bending, Peak near) {
    PeakSearch search = models().collapse().search();
    return search.search(bending, near.relativeCurvature, near.axisShift) * 1e-6;
  }

  /** The ultimate moment by IACS progressive collapse, and where it is reached. */
  public Peak peak(Bending bending) {
    Collapse collapse = models().collapse();
    PeakSearch search = collapse.search();
    double moment = search.search(bending, COLD_START, 0);
    return new Peak(moment, search.curvature(), search.axis(), collapse.equilibrium());
  }

  /** The whole moment-curvature curve and the collapse sequence, by the rule's own stepping. */
  public CollapseCurve collapseCurve(Bending bending) {
    Collapse collapse = models().collapse();
    return new RuleStepper(models().layout, asBuilt, collapse.elements(), collapse.equilibrium())
        .step(bending);
  }

  /**
   * The ultimate moment by the modified Caldwell formula of Paik and Mansour.
   *
   * @throws InvalidStructureException if the plates do not sort into deck, sides and bottom
   */
  public double closedFormMoment(Bending bending, PanelStrength panels) {
    return models().closedForm(panels).moment(bending) * 1e-6;
  }

  /** The least ultimate stress, in N/mm², of any plate panel of a part; NaN if there is none. */
  public double plateCapacity(Plate.Part part) {
    return models().regions().leastCapacity(part);
  }

  /**
   * Checks every panel and stiffener under each of two moments.
   *
   * @param hogging the hogging moment in kNm
   * @param sagging the sagging moment in kNm, positive too
   * @param shearForce the vertical shear force in kN that acts with both
   * @param safetyFactor γ_R γ_m; see {@link BucklingCriterion} for the rule's
   */
  public SectionBuckling buckling(
      double hogging, double sagging, double shearForce, double safetyFactor) {
    SectionProperties properties = properties();
    if (corrodes && condition == Condition.NET) {
      forBuckling.update(1, 0);
    }
    SectionBuckling buckling = models().buckling();
    buckling.check(
        forBuckling, properties, hogging * 1e6, sagging * 1e6, shearForce * 1e3, safetyFactor);
    return buckling;
  }

  /** The plating and then the stiffeners as built, of both halves. */
  public List<Member> members() {
    Layout layout = models().layout;
    List<Member> members = new ArrayList<>();
    for (Line line : layout.outline.lines) {
      members.add(new Member.Strip(line, asBuilt.sheets[section.sheetOf(line.plate())]));
    }
    for (Strut strut : layout.struts) {
      members.add(new Member.Stiffener(strut.foot(), asBuilt.bars[strut.foot().bar()]));
    }
    return List.copyOf(members);
  }

  /** The number of elements that progressive collapse works with, once those alike are merged. */
  public int distinctElements() {
    return models().collapse().elements().count;
  }
}
