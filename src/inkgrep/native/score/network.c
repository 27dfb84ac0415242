/* A small dense network. native/plain/network.py gives the order of its weights. */
#include <string.h>

#include "score.h"

/* So many sums stay in registers while the rows go by. */
enum { BLOCK = 16 };

/* Most features and half of the hidden units are 0, so a layer adds up only the rows of the others. */
double network_log_odds(const Network *network, const float *features) {
    double values[WIDEST_LAYER], sums[WIDEST_LAYER];
    const double *weights = network->weights;
    for (int i = 0; i < network->sizes[0]; i++) sums[i] = features[i];
    for (int layer = 0; layer < network->layers; layer++) {
        const int inputs = network->sizes[layer], width = network->sizes[layer + 1];
        const double *rows[WIDEST_LAYER];
        int count = 0, done = 0;
        for (int i = 0; i < inputs; i++) {
            values[count] = sums[i], rows[count] = weights + (i + 1) * width;
            count += layer ? sums[i] > 0 : sums[i] != 0;
        }
        for (; done + BLOCK <= width; done += BLOCK) {
            double held[BLOCK];
            memcpy(held, weights + done, sizeof held);
            for (int i = 0; i < count; i++)
                for (int j = 0; j < BLOCK; j++) held[j] += values[i] * rows[i][done + j];
            memcpy(sums + done, held, sizeof held);
        }
        for (; done < width; done++) {
            sums[done] = weights[done];
            for (int i = 0; i < count; i++) sums[done] += values[i] * rows[i][done];
        }
        weights += (inputs + 1) * width;
    }
    return sums[0];
}
