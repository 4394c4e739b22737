/** A model as its file describes it: immutable records that know where they were written. */
@NullMarked
package org.limiar.internal.model;

import org.jspecify.annotations.NullMarked;
