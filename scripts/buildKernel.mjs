import './build/buildKernel.mjs';
