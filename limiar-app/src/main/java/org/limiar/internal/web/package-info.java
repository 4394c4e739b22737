@NullMarked
package org.limiar.internal.web;

import org.jspecify.annotations.NullMarked;
