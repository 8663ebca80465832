package org.keelson.structures;

import static org.keelson.structures.InvalidStructureException.show;

import java.util.Arrays;
import org.keelson.structures.Layout.Strut;

/** How much of each sheet and bar a layout holds, and how much room each bar has. */
final class Inventory {
  private final Layout layout;
  private final double[] breadths;
  private final double[] counts;
  private final double[] rooms;

  Inventory(Layout layout) {
    this.layout = layout;
    breadths = new double[layout.section.sheets.length];
    counts = new double[layout.section.bars.length];
    rooms = new double[counts.length];
    Arrays.fill(rooms, Double.POSITIVE_INFINITY);
    for (Line line : layout.outline.lines) {
      breadths[layout.section.sheetOf(line.plate())] += line.length();
    }
    for (Strut strut : layout.struts) {
      int bar = strut.foot().bar();
      counts[bar]++;
      rooms[bar] = Math.min(rooms[bar], strut.room());
    }
  }

  double area(Scantlings scantlings) {
    double area = 0;
    for (int i = 0; i < breadths.length; i++) {
      area += breadths[i] * scantlings.sheets[i].thickness;
    }
    for (int i = 0; i < counts.length; i++) {
      area += counts[i] * scantlings.bars[i].area();
    }
    return area;
  }

  boolean barsFit(Scantlings scantlings) {
    boolean fit = true;
    for (int i = 0; i < rooms.length; i++) {
      fit &= fits(scantlings.bars[i], rooms[i]);
    }
    return fit;
  }

  private static boolean fits(Bar bar, double room) {
    return bar.tw <= room && bar.bf <= room;
  }

  void requireBarsToFit(Scantlings scantlings) {
    for (Strut strut : layout.struts) {
      Bar bar = scantlings.bars[strut.foot().bar()];
      if (!fits(bar, strut.room())) {
        throw layout.section.fault(
            strut.foot().plating().plate(),
            "has stiffeners %s mm wide only %s mm apart, so they overlap; use fewer, and distances in mm"
                .formatted(show(Math.max(bar.tw, bar.bf)), show(strut.room())));
      }
    }
  }
}
