@NullMarked
package org.limiar.internal.app.web;

import org.jspecify.annotations.NullMarked;
