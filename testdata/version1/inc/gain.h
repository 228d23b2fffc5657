static const float gain = 0.5;
