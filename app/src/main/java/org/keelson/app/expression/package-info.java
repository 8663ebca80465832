/**
 * Formulas of the case file. They are parsed into a graph of arithmetic steps and interpreted;
 * nothing in them is ever run as code.
 */
package org.keelson.app.expression;
