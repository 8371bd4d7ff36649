/** Readers of feature models in UVL and in FeatureIDE's XML. */
@NullMarked
package dev.wherefore.models.internal.feature;

import org.jspecify.annotations.NullMarked;
