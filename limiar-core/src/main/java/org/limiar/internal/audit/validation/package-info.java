/** Tests the figures that a model file says its model should give. */
@NullMarked
package org.limiar.internal.audit.validation;

import org.jspecify.annotations.NullMarked;
