/** What a sweep varies, and the points that it tries. */
@NullMarked
package dev.wright.sweep.design;

import org.jspecify.annotations.NullMarked;
