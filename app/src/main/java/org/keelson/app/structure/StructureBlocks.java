package org.keelson.app.structure;

import org.keelson.app.casefile.Block;
import org.keelson.app.casefile.BlockContext;
import org.keelson.app.casefile.BlockReader;
import org.keelson.app.casefile.Node;

/** The structural blocks of a case file. */
public enum StructureBlocks implements BlockReader {
  ;

  @Override
  public String key() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Block read(Node node, BlockContext context) {
    throw new UnsupportedOperationException();
  }
}
