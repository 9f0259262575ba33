# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-pentadecane
model: tait
version: 2
software: sonotherm 0.1.0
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
  C: {unit: '1', values: 0.08793448098937828}
  b:
    unit: MPa
    values: [-86.57111326576111, 70.70568667411001, 3.6643459144263146]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 761.701761411, alpha_p_1_K: 0.000890293205911, kappa_T_1_MPa: 0.000891401583744}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 666.809756452, alpha_p_1_K: 0.00117235701592, kappa_T_1_MPa: 0.00226110318828}
- {T_K: 368.15, p_MPa: 70.05, density_kg_m3: 766.227351393, alpha_p_1_K: 0.000671861505632, kappa_T_1_MPa: 0.00070756276936}
- {T_K: 303.15, p_MPa: 40.0, density_kg_m3: 785.152598566, alpha_p_1_K: 0.000711258686046, kappa_T_1_MPa: 0.000654229047971}
- {T_K: 433.15, p_MPa: 140.0, density_kg_m3: 770.114176834, alpha_p_1_K: 0.000534784364163, kappa_T_1_MPa: 0.000568026976719}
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
- {ref: n-pentadecane/surface@2, digest: 'sha256:ae87c82e3816c61edf75635743d91bef85cb1e6cfda8baaf32b4c2a983771c5d'}
- {ref: n-pentadecane/isobar@2, digest: 'sha256:9871907f04e0e8681b28f382b87a3e231be6b3efeb51e3b738334055dde91bf8'}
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
    - [-7.077247269314201e-07, 5.983354007300601e-07, 6.587204195733632e-07, 8.223221396153822e-05, 0.06473697505163535,
      -0.05262128736657574, -0.003973338079404524]
    - [5.671300613807834e-07, -3.164841429261348e-06, 4.623663753207219e-07, -5.535377883070633e-06, 0.011354203713988013,
      -0.07372711645248266, 0.035316848676211446]
    - [-1.2244702495785135e-07, -3.5516454097005266e-06, -4.2409522556471727e-07, -4.028697638852137e-05, 0.04821451534620643,
      -0.06108431845188147, 0.00499112910695803]
    choice_of_form:
    - [-0.0005685597470173143, 0.003368244580300118, 0.00158048309400961, -1.4909354163574477e-05, -1.5095098359741204,
      1.624073316261448, -0.437706605436175]
    density_kg_m3:
    - [-0.714266946044781, 0.05655829972667136, 0.000941584577667622, 3.9828229873362606e-05, 0.047403689962031335,
      -0.04053261788761784, -0.0005124360961211111]
    - [-0.05138900938888507, -0.11244277373759351, 0.011987816250565143, 6.744334177837688e-05, 0.04757003343095941,
      -0.040375094164126414, 0.0069200161494674915]
    - [-0.008263859981117658, 0.015582209879163771, 0.026233471559475304, 5.41524948679345e-07, 0.052599852327539345,
      0.03653370419944958, -0.03236895510538058]
    cp_J_kgK:
    - [4.557435887255838e-07, -1.4688595207304807e-06, 3.344167366557506e-07, 2.025535179639135e-05, 0.08775573705141612,
      -0.07905111993656332, 0.007865232451379059]
    - [1.3133753365033838e-07, -1.0695508784310585e-06, 1.5626486691262717e-07, -4.462111488269091e-06, 0.026228615603588277,
      -0.05240477923632194, 0.01883824929219382]
digest: sha256:03e2ded3ed5093fa808634a99d4af5c71117674de567759d927c447c7a621ffb
