package org.keelson.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A section with each of its values bound to a slot, and its distinct sheets and bars numbered. */
final class BoundSection {
  /** Plating of one thickness, steel and corrosion. All components are slots. */
  record SheetSlots(int thickness, int yieldStress, int modulus, int addition, int rate) {}

  /** A stiffener of one profile, steel and corrosion. All components are slots. */
  record BarSlots(
      int shape,
      int height,
      int overall,
      int webThickness,
      int flangeWidth,
      int flangeThickness,
      int yieldStress,
      int modulus,
      int addition,
      int rate) {}

  record BoundGroup(Stiffeners description, int index, int bar, int[] numbers) {}

  record BoundPlate(
      int[] ends,
      int radius,
      int frameSpacing,
      int sheet,
      List<BoundGroup> groups,
      int shearStress,
      int transverseStress) {}

  final Section section;
  final List<BoundPlate> plates = new ArrayList<>();
  final SheetSlots[] sheets;
  final BarSlots[] bars;
  final Slots slots;

  /** The varying slots that move plates. */
  final int[] outlineSlots;

  /** The varying slots that move stiffeners and frames. */
  final int[] framingSlots;

  private final int age;
  private final int coatingLife;

  BoundSection(Section section) {
    this.section = section;
    Slots.Builder builder = new Slots.Builder();
    Numbering<SheetSlots> sheetNumbers = new Numbering<>();
    Numbering<BarSlots> barNumbers = new Numbering<>();
    List<Value> outline = new ArrayList<>();
    List<Value> framing = new ArrayList<>();
    for (Plate plate : section.plates) {
      Value frameSpacing = Objects.requireNonNullElse(plate.frameSpacing, section.frameSpacing);
      outline.addAll(plate.ends);
      outline.add(plate.radius);
      framing.add(frameSpacing);
      List<BoundGroup> groups = new ArrayList<>();
      for (Stiffeners group : plate.stiffeners) {
        framing.addAll(group.numbers);
        int bar = barNumbers.of(bar(builder, plate, group));
        groups.add(new BoundGroup(group, groups.size(), bar, builder.of(group.numbers)));
      }
      plates.add(
          new BoundPlate(
              builder.of(plate.ends),
              builder.of(plate.radius),
              builder.of(frameSpacing),
              sheetNumbers.of(sheet(builder, plate)),
              groups,
              builder.of(plate.shearStress),
              builder.of(plate.transverseStress)));
    }
    sheets = sheetNumbers.items().toArray(SheetSlots[]::new);
    bars = barNumbers.items().toArray(BarSlots[]::new);
    outlineSlots = builder.varying(outline);
    framingSlots = builder.varying(framing);
    age = builder.of(section.age);
    coatingLife = builder.of(section.coatingLife);
    slots = builder.build();
  }

  private static SheetSlots sheet(Slots.Builder slots, Plate plate) {
    return new SheetSlots(
        slots.of(plate.thickness),
        slots.of(plate.steel.yieldStress),
        slots.of(plate.steel.modulus),
        slots.of(plate.corrosion.addition),
        slots.of(plate.corrosion.rate));
  }

  private static BarSlots bar(Slots.Builder slots, Plate plate, Stiffeners group) {
    Steel steel = Objects.requireNonNullElse(group.steel, plate.steel);
    Corrosion corrosion = Objects.requireNonNullElse(group.corrosion, plate.corrosion);
    Profile profile = group.profile;
    return new BarSlots(
        slots.of(profile.shape),
        slots.of(profile.height),
        slots.of(profile.overall),
        slots.of(profile.webThickness),
        slots.of(profile.flangeWidth),
        slots.of(profile.flangeThickness),
        slots.of(steel.yieldStress),
        slots.of(steel.modulus),
        slots.of(corrosion.addition),
        slots.of(corrosion.rate));
  }

  double value(int slot) {
    return slots.values[slot];
  }

  int sheetOf(int plate) {
    return plates.get(plate).sheet;
  }

  double frameSpacing(int plate) {
    return value(plates.get(plate).frameSpacing);
  }

  double yearsOfWastage() {
    return Math.max(0, value(age) - value(coatingLife));
  }

  String name(int plate) {
    return section.plates.get(plate).name;
  }

  InvalidStructureException fault(int plate, String message) {
    return new InvalidStructureException(section, plate, message);
  }
}
