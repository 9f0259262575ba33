# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-hexane
model: tait
version: 1
software: sonotherm 0.1.0
origins: [reference-eos]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 90.0]
constants: {T_ref: 308.15, T_scale: 25.0, T_c: 507.82, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [645.6801844222424, -23.131853313917706, -0.5283594758868949, -0.06125829086080025]
  C: {unit: '1', values: 0.089507206990248}
  b:
    unit: MPa
    values: [-108.84603112897703, 102.73666611132573, -4.481626298550261]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 668.344936551, alpha_p_1_K: 0.00133218091542, kappa_T_1_MPa: 0.00146508617829}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 621.958713342, alpha_p_1_K: 0.00156745755726, kappa_T_1_MPa: 0.00239053663159}
- {T_K: 308.15, p_MPa: 45.050000000000004, density_kg_m3: 686.020255215, alpha_p_1_K: 0.000987782833885, kappa_T_1_MPa: 0.00101885817463}
- {T_K: 283.15, p_MPa: 90.0, density_kg_m3: 727.243630694, alpha_p_1_K: 0.000811170764595, kappa_T_1_MPa: 0.00064502877207}
- {T_K: 333.15, p_MPa: 90.0, density_kg_m3: 698.487646046, alpha_p_1_K: 0.000795024859645, kappa_T_1_MPa: 0.000789373357135}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.005384, bias_pct: 0.0009185, rms_pct: 0.006585,
    max_abs_pct: 0.0165}
checks: {}
selection: []
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: speed_of_sound_m_s
  points: 54
  files: [speed_of_sound.csv]
  digest: sha256:b5b6d7ca7ebd5ae8d97910dfde2422b1c3dee43935b83fe3e1e9b88fb0784ed7
  u_pct: 0.1
  u_stated: false
  bias_pct: -3.927e-14
  scatter_pct: 0.0002012
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:35cdf56836741ef0061c49147d5c89bc82bec94e49d9503f1ee4c2bea2c7c267
  u_pct: 0.1
  u_stated: false
  bias_pct: 1.597e-15
  scatter_pct: 7.542e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:9b0f940cb046eb077f2fb7003cbdd7beb9399549ab9cbf54f2b9d385dcaf5701
  u_pct: 1.0
  u_stated: false
  bias_pct: -1.029e-13
  scatter_pct: 0.0002345
  discordant: false
left_out: []
built_on:
- {ref: n-hexane/surface@1, digest: 'sha256:3370506300148ee6ee9b7513c60ff61db5eec8d0cd9dac220f6344fd12db5b58'}
- {ref: n-hexane/isobar@1, digest: 'sha256:45a3f732f586f586366165a7601d5e738264d7a9a6fc510288fd9a2841057e27'}
substance:
  critical_temperature_K: {value: 507.82, source: 'chemicals: hexane, CAS 110-54-3'}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 6.584831122774789e-05, kappa_T_1_MPa: 0.006644219178904721}
  absolute_lack_of_fit: {alpha_p_1_K: 2.6427705968181326e-06}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [-1.3618186431703945e-08, -2.6710689486190662e-08, 2.351668922434514e-09, 5.962767909059415e-10, -7.144013058941442e-05,
      -0.10952784755589984, 0.1127689147034869, -0.01426691233721624]
    - [-6.204116607944174e-09, 5.524959409431041e-09, 5.983703493339727e-10, 5.761294073242144e-10, 3.117475899723922e-05,
      -0.07246458206835876, 0.10318505446049103, -0.026196932772313594]
    - [-2.498785037474817e-09, 5.333704908154227e-09, -5.965567706210644e-10, -6.281654507082471e-10, 7.38050107938329e-07,
      0.02281090345081128, -0.06538573308092356, 0.03324441834499096]
    choice_of_form:
    - [0.00010350346670620319, 6.0630321861898794e-05, -0.0005829757855969733, -7.50729255210495e-05, 4.0893722268322004e-05,
      -4.773018459616576, 5.949897541365894, -1.8403392870144448]
    density_kg_m3:
    - [0.6380151649263516, -0.028956783941713787, -0.0002829905226555392, -0.00011722430489823562, -3.0034267091755438e-05,
      -0.09834810231920482, 0.10623616020469258, -0.018402829350784085]
    - [0.09919217157515768, 0.03565639225913938, -0.001619571764100798, 0.0003765441391173276, -7.135177649912848e-05,
      0.21372717930454158, -0.2858258305438982, 0.09698148190967792]
    - [0.00036683706899687946, 0.007928467353178028, 0.0002638330147101435, -0.003493535141188763, 9.065461595321215e-06,
      -2.092430029964181, 2.6326834645575747, -0.8218480392370509]
    - [-0.0009651212870794123, 0.0007235278832295914, 0.0017875283623264696, 0.0007391608719906535, 3.4777086013293124e-06,
      0.4036450831322779, -0.47416524847455305, 0.13993447807766346]
    cp_J_kgK:
    - [-1.948318879262742e-08, 1.2496119863363846e-09, -6.943709319005085e-10, -9.396886316393494e-11, -5.297518319654595e-05,
      -0.10559323131744332, 0.059227109419403866, 0.033341512794864574]
    - [-4.270294482472645e-10, 1.8079972995969125e-09, -2.515441595733608e-10, 7.760859978146616e-10, 1.795095264141167e-05,
      -0.12155543816511769, 0.20086459701820683, -0.07267672873767972]
digest: sha256:fa6631a4d62e183dbf203620c3b86902cc95facdf915987185067a9dfe3a9c71
