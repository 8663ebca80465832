package org.keelson.structures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.keelson.structures.Layout.Strut;

/** What stiffeners that are alike have in common: bar, span, and the strakes of their plating. */
record StrutKind(int bar, double span, List<Strake> strakes) {
  /** The plating of one sheet; {@code rise} is the height of its middle above the foot. */
  record Strake(int sheet, double breadth, double rise) {}

  static StrutKind of(Layout layout, Strut strut) {
    List<Strake> strakes = new ArrayList<>(2);
    for (Strake strake : strakes(layout, strut)) {
      strakes.add(new Strake(strake.sheet, strake.breadth, 0));
    }
    return new StrutKind(strut.foot().bar(), strut.span(), strakes);
  }

  static List<Strake> strakes(Layout layout, Strut strut) {
    List<Line> plating = new ArrayList<>(strut.plating());
    plating.sort(Comparator.comparingInt(line -> layout.section.sheetOf(line.plate())));
    List<Strake> strakes = new ArrayList<>(2);
    double breadth = 0;
    double moment = 0;
    for (int i = 0; i < plating.size(); i++) {
      Line line = plating.get(i);
      int sheet = layout.section.sheetOf(line.plate());
      breadth += line.length();
      moment += line.length() * (line.middleZ() - strut.foot().z());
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
