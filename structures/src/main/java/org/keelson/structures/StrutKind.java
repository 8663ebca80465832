package org.keelson.structures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.keelson.structures.StiffenerPlacer.Foot;

/** What stiffeners that are alike have in common: bar, span, and the strakes of their plating. */
record StrutKind(int bar, double span, List<Strake> strakes) {
  /** The plating of one sheet; {@code rise} is the height of its middle above the foot. */
  record Strake(int sheet, double breadth, double rise) {}

  /** The kind of a stiffener, which does not depend on how its plating slopes. */
  static StrutKind of(int bar, double span, List<Strake> strakes) {
    List<Strake> level = new ArrayList<>(strakes.size());
    for (Strake strake : strakes) {
      level.add(new Strake(strake.sheet, strake.breadth, 0));
    }
    return new StrutKind(bar, span, level);
  }

  /** Sorts a stiffener's plating by sheet, and sums it. */
  static List<Strake> strakes(Layout layout, Foot foot, List<Line> plating) {
    plating.sort(Comparator.comparingInt(line -> layout.section.sheetOf(line.plate())));
    List<Strake> strakes = new ArrayList<>(2);
    double breadth = 0;
    double moment = 0;
    for (int i = 0; i < plating.size(); i++) {
      Line line = plating.get(i);
      int sheet = layout.section.sheetOf(line.plate());
      breadth += line.length();
      moment += line.length() * (line.middleZ() - foot.z());
      if (i + 1 == plating.size() || layout.section.sheetOf(plating.get(i + 1).plate()) != sheet) {
        Outline outline = layout.outline;
        strakes.add(new Strake(sheet, outline.snap(breadth), outline.snap(moment / breadth)));
        breadth = 0;
        moment = 0;
      }
    }
    return strakes;
  }

  /** Sets {@code mean} to the rule's equivalent plating, and returns its breadth. */
  double plating(Sheet[] sheets, Sheet mean) {
    if (strakes.size() == 1) {
      Sheet only = sheets[strakes.get(0).sheet];
      mean.set(only.thickness, only.yieldStress, only.modulus);
      return strakes.get(0).breadth;
    }
    double breadth = 0;
    double area = 0;
    double force = 0;
    double stiffness = 0;
    for (int i = 0; i < strakes.size(); i++) {
      Strake strake = strakes.get(i);
      Sheet sheet = sheets[strake.sheet];
      breadth += strake.breadth;
      area += strake.breadth * sheet.thickness;
      force += strake.breadth * sheet.thickness * sheet.yieldStress;
      stiffness += strake.breadth * sheet.thickness * sheet.modulus;
    }
    mean.set(area / breadth, force / area, stiffness / area);
    return breadth;
  }
}
