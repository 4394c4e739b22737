/**
 * Property tests: on seeded random models that combine features, the commands must agree with one
 * another. They use the command line alone. A failure prints the seed, the commands and the model.
 *
 * <p>To search further, run them with {@code -Dlimiar.models=1000}; {@code -Dlimiar.seed=N} gives
 * the first seed. To cover a new key, add a {@code Feature} and write the key in {@code Generator},
 * {@code Cohorts} or {@code Structures}. A new kind of model takes a turn in {@code
 * Generator.structure}.
 */
package org.limiar.properties;
