# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, reconstructed]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 333.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 318.15, T_scale: 15.0, T_c: 503.83, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [649.3419047999466, -14.559428571445824, -0.1553572289654521]
  C: {unit: '1', values: 0.09080937299030506}
  b:
    unit: MPa
    values: [-98.76255796094165, 93.73632867662927, -2.3417941839303915]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.745976142, alpha_p_1_K: 0.00143114129257, kappa_T_1_MPa: 0.00179262835596}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627119, alpha_p_1_K: 0.00156208715157, kappa_T_1_MPa: 0.00240612150866}
- {T_K: 318.15, p_MPa: 50.050000000000004, density_kg_m3: 697.45743024, alpha_p_1_K: 0.000986829135903, kappa_T_1_MPa: 0.00103921474346}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 736.607735685, alpha_p_1_K: 0.000809105799236, kappa_T_1_MPa: 0.000669366201416}
- {T_K: 333.15, p_MPa: 100.0, density_kg_m3: 719.122954996, alpha_p_1_K: 0.000783676085978, kappa_T_1_MPa: 0.000747596846005}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0007139, bias_pct: 1.179e-05, rms_pct: 0.0009334,
    max_abs_pct: 0.003744}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 63
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:ebd92e3ac86b37a7c29a56b80db5ce5362e9669adba4711cc4acfaa3add97592
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0006333
  scatter_pct: 0.0039
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: 2.7e-11
  scatter_pct: 4.248e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: 9.856e-11
  scatter_pct: 8.108e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-hexene/surface@1, digest: 'sha256:cc5bd5d8b414976f2265243ac19620000f8f1ce81512f53a9d084ba1984b79e3'}
- {ref: 1-hexene/isobar@1, digest: 'sha256:3539a6b86c6479cf240ec8a42de8b00fde8befbd7581b9bd049e19db4f2f1164'}
substance:
  critical_temperature_K: {value: 503.83, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 9.333553843588958e-06, kappa_T_1_MPa: 0.0005757503129879043}
  absolute_lack_of_fit: {alpha_p_1_K: 1.0535689021962315e-06}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [4.2368453067482635e-07, -6.912455200880132e-08, -1.4917987353523618e-09, -0.0003315622085747626, -0.12478346228363583,
      0.06325756089801374, 0.08348269127952174]
    - [2.7935135347812595e-08, -1.0649665199005744e-09, 4.758792935774522e-10, 0.00013033056244479276, -0.8741178703491159,
      1.3073745089186628, -0.45289303472240194]
    - [2.6660810282789835e-09, 1.861985018740281e-09, -6.406990935504106e-10, -0.0001164619697011869, -0.16854768670295153,
      0.28681477803541666, -0.15718793794805463]
    - [9.407308838874086e-10, -9.328934774151742e-09, -9.687650086785168e-10, -3.82003994522939e-06, 1.5619412816432265,
      -1.9528479000636751, 0.6058687955395136]
    - [-9.327485792127838e-10, -4.5142100689449476e-10, 2.355846482584871e-09, -3.8985205730670535e-07, 0.017249547715973906,
      -0.020743532627725703, 0.006122773013440365]
    density_kg_m3:
    - [0.3182021364779831, -0.009543737051591563, -1.3460889914984915e-05, -1.260510779299837e-05, -0.018636384866252194,
      0.016306902958062485, 0.0021610503390929662]
    - [0.06447524491052625, 0.010460496837339748, -0.0003168047330056671, -3.682829083474938e-05, -0.04706395198613871,
      0.04868863390069684, -0.010662686557973675]
    - [0.0012843442372550708, -0.0008690654413603806, -0.00048738446514934547, -5.605037207362503e-06, 0.029076897086851763,
      -0.06256468907255498, 0.026263041293589473]
    choice_of_form:
    - [3.920121730217168e-08, -6.209349733288344e-07, -8.824973936189699e-08, -2.3607767814891133e-07, 0.018788525581093344,
      -0.02460924720177764, 0.007988360847419268]
    cp_J_kgK:
    - [-2.320519463917457e-08, 6.6580535758095915e-09, -4.983371352303904e-10, -6.0072205648318595e-05, -0.4639006488539971,
      0.5053932529348307, -0.10424464422706681]
    - [-2.8917519128495955e-09, 1.554867646242429e-09, 6.166430179507635e-10, 2.0533224847939375e-05, -0.1135059872951388,
      0.19819292491408969, -0.07499553603003985]
digest: sha256:b46e503987684e1611a711b6ec44c4f7462bb7be5441f8a972af2323de434011
