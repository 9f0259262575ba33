# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-pentadecane
model: tait
version: 2
software: sonotherm 0.2.0
origins: [published]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 140.0]
  ceiling:
  - [303.15, 40.0]
  - [323.15, 140.0]
  - [433.15, 140.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 708.0, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [715.9392783203613, -47.44600247961714, -1.6835193885753104]
  C: {unit: '1', values: 0.08793448098937004}
  b:
    unit: MPa
    values: [-86.57111326600771, 70.70568667459875, 3.6643459142292567]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 761.701761411, alpha_p_1_K: 0.000890293205911, kappa_T_1_MPa: 0.000891401583746}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 666.809756452, alpha_p_1_K: 0.00117235701592, kappa_T_1_MPa: 0.00226110318828}
- {T_K: 368.15, p_MPa: 70.05, density_kg_m3: 766.227351394, alpha_p_1_K: 0.000671861505632, kappa_T_1_MPa: 0.00070756276936}
- {T_K: 303.15, p_MPa: 40.0, density_kg_m3: 785.152598566, alpha_p_1_K: 0.000711258686046, kappa_T_1_MPa: 0.000654229047971}
- {T_K: 433.15, p_MPa: 140.0, density_kg_m3: 770.114176834, alpha_p_1_K: 0.000534784364164, kappa_T_1_MPa: 0.000568026976719}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.01017, bias_pct: 0.002304, rms_pct: 0.0125, max_abs_pct: 0.03227}
checks: {}
selection: []
sources:
- source: Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899, table 2
  origin: published
  property: speed_of_sound_m_s
  points: 59
  files: [speed_of_sound.csv]
  digest: sha256:42dbe6e07d8eaa67d6b1eaf4527e94d971d372998942e6ad39a893bc5b093954
  u_pct: 0.1
  u_stated: true
  bias_pct: 1.943e-06
  scatter_pct: 0.001815
  discordant: false
- source: Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899, table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:3291b2e963e6899acdee2c9bbbd14f8af6382ab069abc382678b2513abcb2918
  u_pct: 0.1
  u_stated: true
  bias_pct: -5.837e-15
  scatter_pct: 0.002493
  discordant: false
- source: Dovnar et al., Teplofiz. Vys. Temp. 39 (2001) 899, table 2
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:8bc459afd00383f2d1aa9749bd523a294cc0c443ded3eaa9075dddf359a9dcb7
  u_pct: 0.5
  u_stated: true
  bias_pct: -4.285e-15
  scatter_pct: 0.00443
  discordant: false
left_out: []
built_on:
- {ref: n-pentadecane/surface@2, digest: 'sha256:ce90bf0a5fbf3b30b356ee97993dd02c3d02e47cda9779aa8916c998c67e5fe0'}
- {ref: n-pentadecane/isobar@2, digest: 'sha256:0519cea7c03a46fc290c0955199c4dd9e1fefc09daa9158e1f24c4419fb7a325'}
substance:
  critical_temperature_K: {value: 708.0, source: 'chemicals: pentadecane, CAS 629-62-9'}
settings:
  tait: {parent: auto, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 368.15, T_scale: 65.0, q_ref: 4.580523, q_scale: 0.666502, p_shift: 50.0}
    tables:
    - - [3.999e-05, -3.997e-05, 2.17e-05, 8.805e-05, -1.396e-05, 2.9e-07, 6.0e-07]
      - [-1.181e-05, 5.746e-05, 0.00013489, 3.893e-05, -2.648e-05, 1.67e-06, 1.46e-06]
      - [2.4e-06, 3.095e-05, 3.293e-05, -3.16e-06, -8.28e-06, 1.1e-07, 8.8e-07]
      - [-5.448e-05, -4.695e-05, 5.95e-06, -2.05e-06, -5.8e-07, 7.0e-08, 1.8e-07]
      - [-1.088e-05, -7.9e-06, 2.27e-06, -6.1e-07, 9.0e-08, -4.0e-08, -3.0e-08]
      - [-1.63e-06, -1.03e-06, 3.7e-07, -1.3e-07, 6.0e-08, 0.0, 3.0e-08]
      - [-1.8e-07, -1.0e-07, 5.0e-08, -3.0e-08, 0.0, -1.0e-08, -2.0e-08]
      - [-3.0e-08, -1.0e-08, 0.0, -0.0, 1.0e-08, 0.0, 1.0e-08]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [7.077247269553992e-07, -5.983354011956407e-07, -6.587204197192202e-07, -8.223221396155359e-05, -0.06473697505245063,
      0.05262128736791083, 0.003973338078907859]
    - [-5.671300613637898e-07, 3.1648414289484864e-06, -4.623663753844003e-07, 5.535377883085695e-06, -0.011354203712726822,
      0.07372711645110122, -0.035316848675829134]
    - [1.2244702494830084e-07, 3.5516454096719706e-06, 4.2409522564131007e-07, 4.0286976388519624e-05, -0.048214515346138194,
      0.06108431845196281, -0.0049911291070245676]
    choice_of_form:
    - [-0.0005685597470153262, 0.003368244580295491, 0.0015804830939993636, -1.4909354163549515e-05, -1.5095098359733774,
      1.6240733162604744, -0.4377066054358594]
    density_kg_m3:
    - [-0.7142669460447798, 0.05655829972667058, 0.0009415845776672559, 3.9828229873355416e-05, 0.04740368996272375,
      -0.04053261788885899, -0.0005124360956457186]
    - [0.05138900938888073, 0.1124427737375901, -0.011987816250541882, -6.744334177836385e-05, -0.04757003343192037,
      0.04037509416535614, -0.006920016149851394]
    - [-0.008263859981120015, 0.015582209879164498, 0.026233471559488304, 5.415249486739869e-07, 0.0525998523306147,
      0.036533704196178185, -0.03236895510451485]
    cp_J_kgK:
    - [4.5574358508634697e-07, -1.4688595277392892e-06, 3.344167574916175e-07, 2.0255351796357343e-05, 0.08775573705395094,
      -0.0790511199395247, 0.007865232452230286]
    - [-1.3133753628008044e-07, 1.069550873835807e-06, -1.5626485213037057e-07, 4.462111488254985e-06, -0.026228615601997837,
      0.05240477923461077, -0.018838249291739807]
digest: sha256:44027b892367918fc260c6e4af9c39ddcb4af5754402566c684fdbcc05307ba7
