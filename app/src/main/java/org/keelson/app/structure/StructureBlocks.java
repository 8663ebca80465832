package org.keelson.app.structure;

import org.keelson.app.casefile.Block;
import org.keelson.app.casefile.BlockContext;
import org.keelson.app.casefile.BlockReader;
import org.keelson.app.casefile.Node;

/** The structural blocks of a case file. */
public enum StructureBlocks implements BlockReader {
  GIRDER,
  PANEL,
  SHIP;

  @Override
  public String key() {
    return Words.of(this);
  }

  @Override
  public Block read(Node node, BlockContext context) {
    return switch (this) {
      case GIRDER -> GirderReader.read(node, context);
      case PANEL -> PanelBlock.read(node, context);
      case SHIP -> ShipBlock.read(node, context);
    };
  }
}
