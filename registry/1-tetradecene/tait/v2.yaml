# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: 1-tetradecene
model: tait
version: 2
software: sonotherm 0.2.0
origins: [published, estimated, reconstructed]
predicted: null
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 691.57, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [718.2802120303339, -47.21971425545824, -1.221622707452473, -0.0007687861362360311]
  C: {unit: '1', values: 0.08665315114096563}
  b:
    unit: MPa
    values: [-91.81954409394058, 79.84398997285449, 0.5222473893843429]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 764.279072364, alpha_p_1_K: 0.000901377858874, kappa_T_1_MPa: 0.000930305391608}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 669.838106281, alpha_p_1_K: 0.00114069505551, kappa_T_1_MPa: 0.00233622126684}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 758.008895946, alpha_p_1_K: 0.000723185058944, kappa_T_1_MPa: 0.000830871683523}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 815.796574486, alpha_p_1_K: 0.000583399923717, kappa_T_1_MPa: 0.00047913297614}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 755.356226529, alpha_p_1_K: 0.00056346622896, kappa_T_1_MPa: 0.000713302568902}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0002808, bias_pct: -3.491e-06, rms_pct: 0.0003981,
    max_abs_pct: 0.002083}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -6.0e-09
  scatter_pct: 0.003887
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 7.884e-15
  scatter_pct: 2.757e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: -3.074e-15
  scatter_pct: 0.0001192
  discordant: false
left_out: []
built_on:
- {ref: 1-tetradecene/surface@2, digest: 'sha256:c65ebff89574398152cb7079e66e8cc8c45c85fd59edea3052373b5a8ac240ba'}
- {ref: 1-tetradecene/isobar@1, digest: 'sha256:27050b0555b80876e1b2025591a1f742097763f6a845a7804caacedf9e52d4ce'}
substance:
  critical_temperature_K: {value: 691.57, source: config}
settings:
  tait: {parent: surface, variable: Tc/T, degree: null, T_max_K: null, C: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals: []
  rival_weights: []
  misfit:
    scales: {T_ref: 368.15, T_scale: 65.0, q_ref: 4.462328, q_scale: 0.548307, p_shift: 50.0}
    tables:
    - - [1.135e-07, 3.064e-07, 5.186e-07, 4.257e-07, 7.6e-09, -7.8e-08, 1.44e-08]
      - [-5.757e-07, -2.0631e-06, -1.3281e-06, 1.823e-07, -1.446e-07, -1.483e-07, 1.9e-08]
      - [7.71e-07, 1.1478e-06, 8.685e-07, 5.786e-07, 1.92e-08, -5.56e-08, 1.18e-08]
      - [-3.1853e-06, -4.1789e-06, -1.2529e-06, -2.598e-07, -1.81e-08, -1.23e-08, 5.1e-09]
      - [2.0073e-06, 1.5981e-06, -4.391e-07, -2.68e-08, -5.0e-10, -2.2e-09, 1.3e-09]
      - [2.693e-07, 9.0e-10, -2.236e-07, 4.28e-08, -2.4e-09, -2.0e-10, 2.0e-10]
      - [2.012e-07, 1.122e-07, -7.11e-08, 1.47e-08, -2.9e-09, 3.0e-10, 0.0]
      - [5.33e-08, 3.97e-08, -9.1e-09, 3.2e-09, -1.2e-09, 2.0e-10, -0.0]
    steps:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
  covariance_factors:
    speed_of_sound_m_s:
    - [-1.4594958156989071e-06, 3.959508517940048e-06, -4.1027279763150797e-07, -4.0577754729792805e-06, 0.00043437836943861573,
      0.22430788028381315, -0.21034216377609072, -0.013382944030611563]
    - [3.6182652412187303e-06, 2.0069887480607325e-05, -3.360602566096392e-06, -5.0664356577672975e-05, -8.068559450143353e-05,
      0.13273090457829959, -0.4421163642852459, 0.18442419743567975]
    - [1.4672715010271913e-07, 1.6872779046485197e-05, 2.4275167162774407e-06, -1.181893239667348e-05, 0.00015272225367956918,
      -0.23519879623049345, 0.21515131683445907, 0.004060570224510487]
    - [-7.404441493424578e-07, 4.060524627862332e-05, 1.7798182582456178e-06, -5.8486259698357405e-05, -7.660199715254176e-07,
      -0.11807571588118217, 0.12420506050962868, -0.032736829268741566]
    choice_of_form:
    - [-2.8078634269255943e-06, 0.00015055580452823898, 7.227620365180337e-06, -0.00021870010883369559, 3.671844655820196e-07,
      -0.024695021601182757, 0.0277878849798791, -0.007666448304589757]
    density_kg_m3:
    - [-0.9957886110288817, 0.132313181233318, -0.0027016707010642737, -0.0001122400411386782, 3.086318178775287e-05,
      0.02772644913056764, -0.018489180387919118, -0.008789670958084802]
    - [0.41138692078975125, 0.1347688423798168, -0.01133928754434498, -0.00027347759133309983, -0.00011158663935660177,
      -0.11533829800572613, 0.12031339076273025, -0.025803472157751903]
    cp_J_kgK:
    - [1.4728193915077014e-06, 2.419800836669393e-06, 6.32266060455215e-06, -6.405303008337523e-06, 0.0001301701138274675,
      0.6996701885378077, -0.6277252275823462, 0.0837078917043003]
    - [-8.134564899476025e-07, -2.0563245963473235e-05, -1.7295416308185876e-07, 3.63834506625284e-05, 2.0230176240142283e-05,
      -0.23936560171789634, 0.39427186815387555, -0.1357957318068616]
digest: sha256:816ffdca04ab3032afd4e2d743a206a43cc7f19bb26f856dfc5c4fb3487b399c
