/**
 * What a command shows, described once and in no language: documents, tables, charts and diagrams.
 * The {@code render} package turns them into terminal text, CSV, JSON and HTML.
 *
 * <p>Everything is immutable, and methods such as {@code with} return a changed copy. Arrays are
 * not copied, so don't change one after handing it over.
 */
@NullMarked
package org.limiar.internal.app.present;

import org.jspecify.annotations.NullMarked;
