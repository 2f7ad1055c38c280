/** What the methods share: reading a study file, and the shape of an answer. */
@NullMarked
package dev.wright.methods.study;

import org.jspecify.annotations.NullMarked;
