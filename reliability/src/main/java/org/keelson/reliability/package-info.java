/** Failure probabilities of any model: distributions, methods, systems and sensitivities. */
package org.keelson.reliability;
