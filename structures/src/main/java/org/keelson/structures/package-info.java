/** Strength of ship structures: sections, collapse, buckling and rule loads. */
package org.keelson.structures;
