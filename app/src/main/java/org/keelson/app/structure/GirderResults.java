package org.keelson.app.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.keelson.structures.Bending;
import org.keelson.structures.BucklingCriterion;
import org.keelson.structures.Girder.Condition;
import org.keelson.structures.Plate;
import org.keelson.structures.SectionProperties;

/** The outputs of a girder block. */
final class GirderResults {
  /** What the name of a plate's highest buckling usage starts with. */
  static final String USAGE = "usage_";

  /** The analysis that an output needs. */
  enum Work {
    LITTLE,
    ULTIMATE_MOMENT,
    BUCKLING
  }

  record GirderResult(Result<GirderState> result, Condition condition, Work work) {}

  private final List<GirderResult> results = new ArrayList<>();
  private final GirderInput input;
  private final Condition condition;

  private GirderResults(GirderInput input, Condition condition) {
    this.input = input;
    this.condition = condition;
  }

  static List<GirderResult> of(GirderInput input) {
    return input.conditions().stream()
        .flatMap(condition -> new GirderResults(input, condition).all().stream())
        .toList();
  }

  private List<GirderResult> all() {
    boolean plain = input.suffix(condition).isEmpty();
    if (plain) {
      add("area", "mm²", true, "Area as built", Work.LITTLE, state -> state.girder.area());
      add("mass", "t/m", true, "Mass as built", Work.LITTLE, state -> state.girder.massPerMetre());
    }
    property("neutral_axis", "mm", "Height of the neutral axis", SectionProperties::neutralAxis);
    property("inertia", "mm⁴", "Moment of inertia", SectionProperties::inertia);
    property("Z_deck", "mm³", "Section modulus at the deck", SectionProperties::deckModulus);
    property("Z_bottom", "mm³", "Section modulus at the bottom", SectionProperties::bottomModulus);
    property("M_yield", "kNm", "First-yield moment", SectionProperties::firstYieldMoment);
    property("M_plastic", "kNm", "Plastic moment", SectionProperties::plasticMoment);
    for (Bending bending : Bending.values()) {
      add(
          "Mu_" + Words.brief(bending),
          "kNm",
          true,
          "Ultimate " + Words.of(bending) + " moment",
          Work.ULTIMATE_MOMENT,
          state -> state.ultimateMoment(bending));
    }
    for (Plate.Part part :
        List.of(Plate.Part.BOTTOM, Plate.Part.INNER_BOTTOM, Plate.Part.SIDE, Plate.Part.DECK)) {
      add(
          "C_" + Words.of(part).replace('-', '_'),
          "N/mm²",
          plain && input.parts().contains(part),
          "Least plate capacity of the " + Words.of(part).replace('-', ' '),
          Work.LITTLE,
          state -> state.girder.plateCapacity(part));
    }
    if (input.loads().isPresent()) {
      addBuckling();
    }
    return results;
  }

  private void addBuckling() {
    boolean listed = condition == input.ruleCondition();
    add("buckling", "", listed, "Highest buckling usage", Work.BUCKLING, s -> s.buckling().usage());
    for (BucklingCriterion criterion : BucklingCriterion.values()) {
      String description = PanelBlock.describe(criterion);
      add(
          criterion.name(),
          "",
          false,
          description,
          Work.BUCKLING,
          s -> s.buckling().usage(criterion));
    }
    List<Plate> plates = input.section().plates();
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < plates.size(); i++) {
      int plate = i;
      String name = USAGE + plates.get(i).name().replaceAll("[^\\p{L}\\d_]", "_");
      if (!taken.add(name)) {
        throw input
            .platePlaces()
            .get(i)
            .fault("another plate also gives the name " + name + ". Rename one.");
      }
      add(name, "", false, "", Work.BUCKLING, state -> state.buckling().usage(plate));
    }
  }

  private void property(
      String name, String unit, String description, ToDoubleFunction<SectionProperties> value) {
    add(
        name,
        unit,
        false,
        description,
        Work.LITTLE,
        s -> value.applyAsDouble(s.girder.properties()));
  }

  private void add(
      String name,
      String unit,
      boolean listed,
      String description,
      Work work,
      ToDoubleFunction<GirderState> value) {
    String suffix = input.suffix(condition);
    String text = suffix.isEmpty() || description.isEmpty() ? description : description + ", net";
    results.add(
        new GirderResult(new Result<>(name + suffix, unit, listed, text, value), condition, work));
  }
}
