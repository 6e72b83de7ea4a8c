package org.qenum.internal.script;

import java.nio.file.Path;
import org.qenum.Settings;
import org.qenum.algebra.internal.console.Evaluator;
import org.qenum.internal.text.Place;

/**
 * What a function may need of its session.
 *
 * @param folder where a relative file name starts
 * @param place the statement that is running
 */
record Workspace(Evaluator evaluator, Settings settings, Claims claims, Path folder, Place place) {}
